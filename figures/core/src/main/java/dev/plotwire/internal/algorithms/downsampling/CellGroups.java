package dev.plotwire.internal.algorithms.downsampling;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.sources.View;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups a heatmap's rows or columns for downsampling. In view, the cells of a group have their centers in one pixel.
 * Outside it groups are coarse, and only serve until the answer for a pan arrives.
 */
public final class CellGroups {
    private static final int SKETCHED_PER_SIDE = 48;
    /** Cells beyond the view that are kept as they are, since the outermost pixels blend with them. */
    private static final int NEIGHBORS = 2;

    private final Primitive.Cells cells;
    /** The first cell of each group, and at the end the number of cells. */
    private final int[] starts;

    private final int firstSeen;
    private final int endSeen;

    public CellGroups(Primitive.Cells cells, View.Side side) {
        this.cells = cells;
        int count = cells.centers().length();
        ChunkedArray edges = cells.edges();
        boolean rises = edges.get(count) > edges.get(0);
        int first = 0;
        while (first < count && (rises ? edges.get(first + 1) < side.from() : edges.get(first + 1) > side.to()))
            first++;
        int end = first;
        while (end < count && (rises ? edges.get(end) <= side.to() : edges.get(end) >= side.from())) end++;
        firstSeen = Math.max(0, first - NEIGHBORS);
        endSeen = Math.min(count, end + NEIGHBORS);
        IntStream seen = IntStream.range(firstSeen, endSeen).filter(cell -> {
            int pixel = side.pixelOf(cells.centers().get(cell));
            return pixel < 0
                    || cell == firstSeen
                    || pixel != side.pixelOf(cells.centers().get(cell - 1));
        });
        starts = Stream.of(sketched(0, firstSeen), seen, sketched(endSeen, count), IntStream.of(count))
                .flatMapToInt(part -> part)
                .toArray();
    }

    public int size() {
        return starts.length - 1;
    }

    /** Returns the cell that stands for a group. */
    public int middle(int group) {
        return starts[group] + (starts[group + 1] - starts[group] - 1) / 2;
    }

    /** Returns the first cell that counts for a group's color. */
    int readFrom(int group) {
        return isSeen(group) ? starts[group] : middle(group);
    }

    int readTo(int group) {
        return isSeen(group) ? starts[group + 1] : middle(group) + 1;
    }

    public Primitive.Cells merged() {
        return new Primitive.Cells(
                ChunkedArray.generate(
                        ElementType.F64, size(), group -> cells.centers().get(middle(group))),
                ChunkedArray.generate(
                        ElementType.F64, size() + 1, group -> cells.edges().get(starts[group])));
    }

    int cellCount() {
        return starts[size()];
    }

    private boolean isSeen(int group) {
        return starts[group] >= firstSeen && starts[group] < endSeen;
    }

    private static IntStream sketched(int from, int to) {
        int groups = Math.min(SKETCHED_PER_SIDE, to - from);
        return IntStream.range(0, groups).map(group -> from + (int) ((long) (to - from) * group / groups));
    }
}
