package dev.plotwire.layout;

/** A block and where it is in its grid. */
public record Placement(Block<?> block, Span rows, Span cols, Side side) {
    @Override
    public String toString() {
        return "[" + rows + ", " + cols + (side == Side.INNER ? "" : ", " + side) + "] "
                + block.getClass().getSimpleName();
    }
}
