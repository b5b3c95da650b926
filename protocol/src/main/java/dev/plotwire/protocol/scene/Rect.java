package dev.plotwire.protocol.scene;

import java.util.List;

/** An upright rectangle on the figure. */
public record Rect(double left, double right, double bottom, double top) {
    public double width() {
        return right - left;
    }

    /** Returns the corners counter-clockwise from the bottom left. */
    public List<Vec2> corners() {
        return List.of(new Vec2(left, bottom), new Vec2(right, bottom), new Vec2(right, top), new Vec2(left, top));
    }

    public double height() {
        return top - bottom;
    }
}
