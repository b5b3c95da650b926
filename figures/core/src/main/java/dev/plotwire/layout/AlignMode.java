package dev.plotwire.layout;

/**
 * What lines up with the grid at each edge of a block: its main box, such as an axis's data area, or the outside of
 * what protrudes from that box, such as tick labels.
 */
public record AlignMode(Edge left, Edge right, Edge bottom, Edge top) {
    /** The treatment of one edge. */
    public sealed interface Edge {}

    /** The main box lines up, and the grid makes room for what protrudes. */
    public record Inside() implements Edge {}

    /** What protrudes stays within the cell, {@code padding} pixels from its edge. */
    public record Outside(double padding) implements Edge {
        /** Checks the number. */
        public Outside {
            Amounts.requireAtLeastZero("A padding", padding);
        }
    }

    /** The main box lines up, and the grid makes this much room, whatever really protrudes. */
    public record Protrusion(double pixels) implements Edge {
        /** Checks the number. */
        public Protrusion {
            Amounts.requireAtLeastZero("A protrusion", pixels);
        }
    }

    /** Lines up the main box at all edges. */
    public static AlignMode inside() {
        return new AlignMode(new Inside(), new Inside(), new Inside(), new Inside());
    }

    /** Keeps everything within the cell, with one padding in pixels. */
    public static AlignMode outside(double padding) {
        return outside(padding, padding, padding, padding);
    }

    /** Keeps everything within the cell, with a padding in pixels per edge. */
    public static AlignMode outside(double left, double right, double bottom, double top) {
        return new AlignMode(new Outside(left), new Outside(right), new Outside(bottom), new Outside(top));
    }
}
