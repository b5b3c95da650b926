package dev.plotwire.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.events.CameraEvent;
import dev.plotwire.lights.Light;
import dev.plotwire.lights.Ssao;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.signals.Subscription;
import java.util.function.Consumer;

/**
 * A bare 3D view with a free camera: no box and no limits, and one unit is equally long in all directions. Viewers drag
 * to orbit, Shift-drag to pan, scroll or pinch to move closer, and double-click to reset.
 */
public final class Scene3 extends AxisBlock<Scene3> {
    /** Where the camera is, in data units. Default: empty, for far enough to see all data. */
    public final PointAttr<Scene3> eyePosition = new PointAttr<>(this, "eyePosition");

    /** What the camera looks at and orbits, in data units. Default: empty, for the middle of the data. */
    public final PointAttr<Scene3> lookAt = new PointAttr<>(this, "lookAt");

    /** The direction that is up on the screen. Default: empty, for +z. */
    public final PointAttr<Scene3> upVector = new PointAttr<>(this, "upVector");

    /** The angle that the view's shorter side spans, in radians, from 0.01 to 3. Default: π/6. */
    public final NumberAttr<Scene3> fieldOfView = size("fieldOfView", Math.PI / 6);

    /**
     * How a drag turns the view: {@code X_ONLY} around the up direction alone, {@code Y_ONLY} over it alone. Default:
     * free.
     */
    public final GestureAttr<Scene3> orbitGesture =
            new GestureAttr<>(this, "orbitGesture", Gesture.FREE, Gesture.X_ONLY, Gesture.Y_ONLY);

    /** Up to 64 lights. Default: {@link Light#DEFAULTS}. */
    public final ListAttr<Scene3, Light> lights = lights();

    /** How creases are darkened in plots that ask for it. Default: {@link Ssao#DEFAULT}. */
    public final ValueAttr<Scene3, Ssao> ssao = value("ssao", Ssao.DEFAULT);

    /** Creates an empty view. */
    public Scene3() {}

    /** Listens for a viewer's camera coming to rest. Closing the result stops that. */
    public Subscription onCameraChange(Consumer<? super CameraEvent> listener) {
        return Tree.of(this).listeners.add(EventKind.CAMERA, CameraEvent.class, listener);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        if (changed.equals(fieldOfView) && !(fieldOfView.get() >= 0.01 && fieldOfView.get() <= 3)) {
            throw new IllegalArgumentException(
                    fieldOfView + ": " + fieldOfView.get() + " is out of range. Pass 0.01 to 3 radians.");
        }
        if (upVector.get().filter(up -> up.length() == 0).isPresent())
            throw new IllegalArgumentException(upVector + " has no length. Pass a direction.");
        if (eyePosition.get().isPresent() && eyePosition.get().equals(lookAt.get())) {
            throw new IllegalArgumentException(eyePosition + " and lookAt are the same point. Move one of them.");
        }
    }
}
