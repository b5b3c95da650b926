package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Primitive.Cells;
import dev.plotwire.protocol.scene.Primitive.ImageNode;

/** The cells of an image. Twins: {@code ImageView.ts} and {@code cellLookup.ts}. */
public record CellMarks(ImageNode node, PlotProjection projected) implements Marks {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.cells(this);
    }

    @Override
    public int count() {
        return node.elementCount();
    }

    /** Returns how many cells lie before a value, with a cell's center as its middle; NaN outside them. */
    public static double cellsBefore(Cells cells, double value) {
        ChunkedArray edges = cells.edges();
        int next = cells.centers().length();
        double sign = Math.signum(edges.get(next) - edges.get(0));
        if (!(sign * (value - edges.get(0)) >= 0 && sign * (value - edges.get(next)) <= 0)) return Double.NaN;
        int cell = 0;
        while (next - cell > 1) {
            int between = (cell + next) >>> 1;
            if (sign * (value - edges.get(between)) < 0) next = between;
            else cell = between;
        }
        double beyond = sign * (value - cells.centers().get(cell));
        double half =
                Math.abs(edges.get(beyond < 0 ? cell : next) - cells.centers().get(cell));
        return cell + 0.5 + (half > 0 ? Math.max(-0.5, Math.min(0.499999, 0.5 * beyond / half)) : 0);
    }
}
