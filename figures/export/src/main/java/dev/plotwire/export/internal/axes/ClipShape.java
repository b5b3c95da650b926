package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Vec2;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The outline of an axis that is not a rectangle. Its plots are cut to it. */
public interface ClipShape {
    /** Returns the closed paths around it, in the figure's pixels. */
    List<List<Vec2>> outlines();

    /**
     * Returns the distance of (x, y) from its edge, negative inside, in a picture that is {@code ratio} times as large.
     */
    DoubleBinaryOperator distanceOutside(double ratio);
}
