package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.HeightField;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Visits the cells of a grid, for contouring. A saddle is cut into four triangles about its mean, and plain neighbors
 * are joined.
 */
public final class GridCells {
    /** A vertex numbers the side to its right, the side above it, and the four half diagonals of its cell. */
    private static final int SIDES_PER_VERTEX = 6;

    private static final class Row {
        final double[] x;
        final double[] y;
        final double[] z;
        final int[] bands;

        Row(int columns) {
            x = new double[columns];
            y = new double[columns];
            z = new double[columns];
            bands = new int[columns];
        }

        void load(Points points, int row, double[] levels) {
            points.x().copyTo(x, row * x.length, x.length);
            points.y().copyTo(y, row * x.length, x.length);
            points.z().copyTo(z, row * x.length, x.length);
            for (int i = 0, band = 0; i < z.length; i++) bands[i] = band = Levels.bandOf(levels, z[i], band);
        }
    }

    private final double[] levels;
    private final Cell.Visitor visitor;
    private final Cell quad = new Cell();
    private final Cell triangle = new Cell();
    private Row below;
    private Row above;

    private GridCells(int columns, double[] levels, Cell.Visitor visitor) {
        this.levels = levels;
        this.visitor = visitor;
        below = new Row(columns);
        above = new Row(columns);
        quad.corners = 4;
        triangle.corners = 3;
    }

    public static void visit(HeightField field, double[] levels, Cell.Visitor visitor) {
        var cells = new GridCells(field.columns(), levels, visitor);
        for (int row = 0; row < field.rows(); row++) {
            Row free = cells.below;
            cells.below = cells.above;
            cells.above = free;
            free.load(field.points(), row, levels);
            if (row > 0) cells.visitRow((row - 1L) * field.columns());
        }
    }

    /**
     * Returns a warning about the values that are a corner of no cell without a gap, or the empty text.
     *
     * @param inHalves whether each cell is drawn as two triangles, of which a gap may spare one
     */
    public static String loneValues(HeightField field, boolean inHalves) {
        Column z = field.points().z();
        if (IntStream.range(0, z.size()).allMatch(i -> Double.isFinite(z.get(i)))) return "";
        int up = field.columns();
        int[][] shapes = inHalves ? new int[][] {{0, 1, up + 1}, {0, up + 1, up}} : new int[][] {{0, 1, up + 1, up}};
        var known = new BitSet();
        for (int i = 0; i < z.size(); i++) known.set(i, Double.isFinite(z.get(i)));
        var lone = (BitSet) known.clone();
        for (int cell = 0; cell + up < z.size(); cell++) {
            for (int[] corners : shapes) {
                boolean isWhole = cell % up < up - 1;
                for (int corner : corners) isWhole &= known.get(cell + corner);
                if (isWhole) for (int corner : corners) lone.clear(cell + corner);
            }
        }
        return lone.isEmpty()
                ? ""
                : lone.cardinality() + " of its values lie between gaps, and span no area. A Heatmap shows each value";
    }

    private void visitRow(long firstVertex) {
        int last = below.z.length - 1;
        for (int from = 0, to; from < last; from = to) {
            to = from + 1;
            if (isPlain(from)) {
                if (!visitor.wantsPlainCells()) continue;
                while (to < last && isPlain(to) && isStraight(below, to) && isStraight(above, to)) to++;
            }
            long vertex = SIDES_PER_VERTEX * (firstVertex + from);
            quad.set(0, below.x[from], below.y[from], below.z[from], vertex);
            quad.set(1, below.x[to], below.y[to], below.z[to], vertex + SIDES_PER_VERTEX + 1);
            quad.set(2, above.x[to], above.y[to], above.z[to], vertex + SIDES_PER_VERTEX * (last + 1L));
            quad.set(3, above.x[from], above.y[from], above.z[from], vertex + 1);
            if (!isPlain(from) && isSaddle(quad.z)) visitQuarters(vertex + 2);
            else quad.show(visitor, levels);
        }
    }

    private void visitQuarters(long firstDiagonal) {
        for (int side = 0; side < 4; side++) {
            int next = (side + 1) % 4;
            triangle.set(0, quad.x[side], quad.y[side], quad.z[side], quad.sides[side]);
            triangle.set(1, quad.x[next], quad.y[next], quad.z[next], firstDiagonal + next);
            triangle.set(2, mean(quad.x), mean(quad.y), mean(quad.z), firstDiagonal + side);
            triangle.show(visitor, levels);
        }
    }

    private boolean isPlain(int cell) {
        int band = below.bands[cell];
        return below.bands[cell + 1] == band && above.bands[cell] == band && above.bands[cell + 1] == band;
    }

    private static boolean isStraight(Row row, int at) {
        return row.y[at - 1] == row.y[at]
                && row.y[at] == row.y[at + 1]
                && (row.x[at] - row.x[at - 1]) * (row.x[at + 1] - row.x[at]) > 0;
    }

    private static boolean isSaddle(double[] z) {
        return Math.min(z[0], z[2]) > Math.max(z[1], z[3]) || Math.max(z[0], z[2]) < Math.min(z[1], z[3]);
    }

    private static double mean(double[] four) {
        return (four[0] + four[1] + four[2] + four[3]) / 4;
    }
}
