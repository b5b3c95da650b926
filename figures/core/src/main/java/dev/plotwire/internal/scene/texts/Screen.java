package dev.plotwire.internal.scene.texts;

import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Takes the points of one plot to the figure's pixels. */
public interface Screen {
    /** Returns null for a point that is not in view. */
    @Nullable
    Vec2 pixelOf(Vec3 point);

    /** Returns the angle on the screen of a direction at a point. */
    double heading(Vec3 point, Vec3 direction);

    Vec2 pixelsPer(Units units);

    /** Returns whether the plot is drawn at a pixel, and not cut off there. */
    boolean shows(Vec2 pixel);
}
