package dev.plotwire.internal.scene;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.lights.Light;
import dev.plotwire.lights.Ssao;
import dev.plotwire.lights.internal.LightAccess;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.internal.TimeTicks;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What all kinds of axis have.
 *
 * @param insets the legends inside it
 */
record AxisParts(
        AxisBlock<?> axis, String id, List<Layer> layers, List<LayoutNode.Leaf> insets, BlockNode.AxisBody body) {
    private static final double TITLE_GAP = 4;

    static AxisParts read(
            AxisBlock<?> axis, String id, List<Layer> layers, List<LayoutNode.Leaf> insets, double fontSize) {
        Rgba ink = Wire.rgba(axis.textColor.get());
        double gap = axis instanceof PolarAxis ? fontSize / 2 : TITLE_GAP;
        List<TextRun> subtitle = Wire.runs(axis.subtitle.get());
        var heading = new BlockNode.Heading(
                new Caption(
                        Wire.runs(axis.title.get()),
                        new TextStyle(axis.titleSize.get(), axis.titleBold.get(), ink),
                        subtitle.isEmpty() ? gap : 0),
                new Caption(subtitle, new TextStyle(fontSize, false, ink), gap),
                axis.titleAlign.get());
        Stroke spine = axis instanceof RuledAxis<?> ruled
                ? new Stroke(ruled.spineWidth.get(), Wire.rgba(ruled.spineColor.get()))
                : new Stroke(0, ink);
        return new AxisParts(
                axis,
                id,
                layers,
                insets,
                new BlockNode.AxisBody(
                        layers.stream().map(Layer::id).toList(),
                        heading,
                        Wire.rgba(axis.backgroundColor.get()),
                        spine,
                        gestures(axis),
                        keyOf(cameraAttributes(axis)),
                        lighting(axis),
                        Tree.of(axis).listeners.kinds(),
                        IntStream.range(0, 3).mapToObj(d -> namer(axis, d)).toList()));
    }

    /**
     * Returns a text that changes whenever one of the attributes is set, even to the same value, or its signal changes.
     */
    static String keyOf(List<Attribute<?, ?>> attributes) {
        return Integer.toHexString(attributes.stream()
                .map(attribute -> Tree.STAMP.of(attribute) + " " + attribute.get())
                .toList()
                .hashCode());
    }

    double headingRoom() {
        return TextMetrics.room(body.heading().title())
                + TextMetrics.room(body.heading().subtitle());
    }

    /** Returns the finder that names the times or the categories along a dimension. */
    static TickFinder namer(AxisBlock<?> axis, int dimension) {
        ValueKind kind = AxisData.kind(axis, dimension);
        if (kind instanceof ValueKind.Categories categories) return RulerBuilder.naming(categories.names());
        if (!(kind instanceof ValueKind.Times times)) return new TickFinder.AutomaticFinder();
        return TimeTicks.finderFor(
                axis instanceof CartesianAxis<?> ruled ? ruled.timeZone.get().orElse(times.zone()) : times.zone());
    }

    private static @Nullable Lighting lighting(AxisBlock<?> axis) {
        if (axis instanceof Axis3 box) return lighting(box.lights.get(), box.ssao.get());
        return axis instanceof Scene3 scene ? lighting(scene.lights.get(), scene.ssao.get()) : null;
    }

    private static Lighting lighting(List<Light> lights, Ssao ssao) {
        return new Lighting(
                lights.stream().map(LightAccess.LAMP::of).toList(), ssao.radius(), ssao.bias(), ssao.blur());
    }

    private static List<Attribute<?, ?>> cameraAttributes(AxisBlock<?> axis) {
        if (axis instanceof Axis3 box) return List.of(box.azimuth, box.elevation, box.viewMode);
        if (axis instanceof Scene3 scene) return List.of(scene.eyePosition, scene.lookAt, scene.upVector);
        return axis instanceof PolarAxis polar ? List.of(polar.theta0, polar.direction, polar.thetaLimits) : List.of();
    }

    private static BlockNode.AllowedGestures gestures(AxisBlock<?> axis) {
        Gesture boxZoom = axis instanceof Axis flat ? flat.boxZoomGesture.get() : Gesture.OFF;
        Gesture orbit = axis instanceof Axis3 box
                ? box.orbitGesture.get()
                : axis instanceof Scene3 scene ? scene.orbitGesture.get() : Gesture.OFF;
        return new BlockNode.AllowedGestures(
                freedom(axis.panGesture.get()),
                freedom(axis.zoomGesture.get()),
                freedom(boxZoom),
                freedom(orbit),
                axis.resetGesture.get());
    }

    private static BlockNode.Freedom freedom(Gesture gesture) {
        return BlockNode.Freedom.valueOf(gesture.name());
    }
}
