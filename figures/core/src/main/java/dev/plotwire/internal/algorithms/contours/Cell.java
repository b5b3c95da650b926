package dev.plotwire.internal.algorithms.contours;

/**
 * One cell of a contour grid: a triangle or a quad that each level crosses at most once. The object is reused for all
 * cells.
 */
public final class Cell {
    final double[] x = new double[4];
    final double[] y = new double[4];
    final double[] z = new double[4];
    /** The id of the side from each corner to the next. The neighboring cell has the same id for it. */
    final long[] sides = new long[4];

    int corners;

    /** Is called for each cell of a field, with the lowest and the highest band of each. Band b lies below level b. */
    public interface Visitor {
        void visit(Cell cell, int lowestBand, int highestBand);

        /** Whether it needs the cells that no level crosses. */
        boolean wantsPlainCells();

        /** Takes a cell that lacks a value at a corner. */
        default void visitGap(Cell cell) {}
    }

    void set(int corner, double atX, double atY, double value, long side) {
        x[corner] = atX;
        y[corner] = atY;
        z[corner] = value;
        sides[corner] = side;
    }

    /** Returns a coordinate of the place where a level crosses a side. Both cells of that side get the same bits. */
    double crossing(double[] coordinate, int side, double level) {
        int next = (side + 1) % corners;
        int low = z[side] < z[next] ? side : next;
        int high = side + next - low;
        return coordinate[low] + (level - z[low]) / (z[high] - z[low]) * (coordinate[high] - coordinate[low]);
    }

    void show(Visitor visitor, double[] levels) {
        int lowest = levels.length;
        int highest = 0;
        for (int i = 0; i < corners; i++) {
            int band = Levels.bandOf(levels, z[i], -1);
            if (band < 0 || !Double.isFinite(x[i] + y[i])) {
                visitor.visitGap(this);
                return;
            }
            lowest = Math.min(lowest, band);
            highest = Math.max(highest, band);
        }
        visitor.visit(this, lowest, highest);
    }
}
