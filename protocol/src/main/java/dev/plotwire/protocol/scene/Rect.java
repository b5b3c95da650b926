package dev.plotwire.protocol.scene;

/** An upright rectangle on the figure. */
public record Rect(double left, double right, double bottom, double top) {
    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }
}
