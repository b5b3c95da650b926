package dev.plotwire.blocks;

import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.events.CameraEvent;
import dev.plotwire.geometry.Range;
import dev.plotwire.lights.Light;
import dev.plotwire.lights.Ssao;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.Subscription;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.util.function.Consumer;

/** A 3D box. Viewers drag to turn it, Shift-drag to pan, scroll or pinch to zoom, and double-click to reset. */
public final class Axis3 extends CartesianAxis<Axis3> {
    /** The name of the z direction. Default: "z". */
    public final TextAttr<Axis3> zLabel = text("zLabel", defaultLabel("z"));

    /** Whether that name is drawn. Default: true. */
    public final ValueAttr<Axis3, Boolean> zLabelVisible = value("zLabelVisible", true);

    /**
     * The z range that all viewers are shown; setting it ends their own zoom. From high to low reverses the direction.
     * Default: both ends follow the data.
     */
    public final RangeAttr<Axis3> zLimits = range("zLimits", () -> Range.AUTOMATIC);

    /** Whether z runs the other way. Default: false. */
    public final ValueAttr<Axis3, Boolean> zReversed = value("zReversed", false);

    /**
     * The room that automatic z limits leave at each end, as a fraction of the range. Default:
     * {@link #autoLimitMargin}.
     */
    public final NumberAttr<Axis3> zAutoLimitMargin = size("zAutoLimitMargin", autoLimitMargin);

    /** Where the z ticks are. Default: {@link Ticks#automatic}. */
    public final ValueAttr<Axis3, Ticks> zTicks = value("zTicks", Ticks.automatic());

    /** What the z tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<Axis3> zTickFormat = new TickFormatAttr<>(this, "zTickFormat");

    /** Whether the marks at the z ticks are drawn. Default: true. */
    public final ValueAttr<Axis3, Boolean> zTicksVisible = value("zTicksVisible", true);

    /** Whether the z ticks are labeled. Default: true. */
    public final ValueAttr<Axis3, Boolean> zTickLabelsVisible = value("zTickLabelsVisible", true);

    /** Whether grid lines run through the z ticks. Default: the theme's, true. */
    public final ValueAttr<Axis3, Boolean> zGridVisible = flag("zGridVisible", token(Theme.GRID_VISIBLE));

    /** The direction of the camera around the z axis, in radians from +x. Default: 1.275π. */
    public final NumberAttr<Axis3> azimuth = number("azimuth", 1.275 * Math.PI);

    /** The camera's angle above the x-y plane, in radians; it stops just short of ±π/2. Default: π/8. */
    public final NumberAttr<Axis3> elevation = number("elevation", Math.PI / 8);

    /** From 0 (parallel edges stay parallel) to 1 (a field of view of 90°). Default: 0. */
    public final NumberAttr<Axis3> perspectiveness = fraction("perspectiveness", 0);

    /** The proportions of the box. Default: 1 : 1 : 2/3. */
    public final ValueAttr<Axis3, Aspect3> aspect = value("aspect", Aspect3.of(1, 1, 2.0 / 3));

    /** How the box is fitted to its cell, and what zooming does. Default: {@link ViewMode#FIT_ZOOM}. */
    public final ValueAttr<Axis3, ViewMode> viewMode = value("viewMode", ViewMode.FIT_ZOOM);

    /** Whether the three edges in front of the data are drawn too. Default: false. */
    public final ValueAttr<Axis3, Boolean> frontSpinesVisible = value("frontSpinesVisible", false);

    /**
     * How a drag turns the view: {@code X_ONLY} around the up direction alone, {@code Y_ONLY} over it alone. Default:
     * free.
     */
    public final GestureAttr<Axis3> orbitGesture =
            new GestureAttr<>(this, "orbitGesture", Gesture.FREE, Gesture.X_ONLY, Gesture.Y_ONLY);

    /** Up to 64 lights. Default: {@link Light#DEFAULTS}. */
    public final ListAttr<Axis3, Light> lights = lights();

    /** How creases are darkened in plots that ask for it. Default: {@link Ssao#DEFAULT}. */
    public final ValueAttr<Axis3, Ssao> ssao = value("ssao", Ssao.DEFAULT);

    /** Creates an empty axis. */
    public Axis3() {}

    /** Listens for a viewer's camera coming to rest. Closing the result stops that. */
    public Subscription onCameraChange(Consumer<? super CameraEvent> listener) {
        return Tree.of(this).listeners.add(EventKind.CAMERA, CameraEvent.class, listener);
    }

    /** Hides the name, ticks, tick labels and grid of the z direction. */
    public final Axis3 hideZDecorations() {
        return hide(zLabelVisible, zTicksVisible, zTickLabelsVisible, zGridVisible);
    }

    @Override
    public Axis3 hideDecorations() {
        Signal.batch(() -> hideXDecorations().hideYDecorations().hideZDecorations());
        return this;
    }

    @Override
    String defaultLabel(String direction) {
        return direction;
    }

    @Override
    AxisDefaults defaults() {
        return AxisDefaults.plain(6, Gesture.X_ONLY, Gesture.Y_ONLY, Gesture.Z_ONLY);
    }

    @Override
    boolean fillsArea() {
        return false;
    }
}
