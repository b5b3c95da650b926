package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Doubles;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.meshes.HeightField;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Collects where levels cross cells, and joins those pieces into lines. A line's owner is its level. */
public final class Isolines implements Cell.Visitor {
    private final double[] levels;
    /** Per piece: the keys of its two ends, each of a side and a level, and their coordinates. */
    private final Doubles starts = new Doubles();

    private final Doubles ends = new Doubles();
    private final Doubles coordinates = new Doubles();

    private Isolines(double[] levels) {
        this.levels = levels;
    }

    public static Paths of(HeightField field, Column levels) {
        var lines = new Isolines(levels.toArray());
        GridCells.visit(field, lines.levels, lines);
        return lines.joined(field.points());
    }

    @Override
    public boolean wantsPlainCells() {
        return false;
    }

    @Override
    public void visit(Cell cell, int lowestBand, int highestBand) {
        for (int level = lowestBand; level < highestBand; level++) {
            double value = levels[level];
            int rising = 0;
            int falling = 0;
            for (int side = 0; side < cell.corners; side++) {
                boolean isAbove = cell.z[side] >= value;
                if (isAbove == (cell.z[(side + 1) % cell.corners] >= value)) continue;
                if (isAbove) falling = side;
                else rising = side;
            }
            // The next cell goes round the other way, so its piece starts where this one ends.
            starts.add((double) (cell.sides[rising] * levels.length + level));
            ends.add((double) (cell.sides[falling] * levels.length + level));
            coordinates.add(cell.crossing(cell.x, rising, value));
            coordinates.add(cell.crossing(cell.y, rising, value));
            coordinates.add(cell.crossing(cell.x, falling, value));
            coordinates.add(cell.crossing(cell.y, falling, value));
        }
    }

    private Paths joined(Points like) {
        int[] next = successors();
        var hasPredecessor = new BitSet();
        for (int piece : next) if (piece >= 0) hasPredecessor.set(piece);
        var paths = new Paths.Builder(like);
        var done = new BitSet();
        // Open lines from their starts first; what then remains are loops.
        for (boolean takesLoops : new boolean[] {false, true}) {
            for (int first = 0; first < next.length; first++) {
                if (done.get(first) || (hasPredecessor.get(first) && !takesLoops)) continue;
                int level = (int) (starts.get(first) % levels.length);
                paths.add(level, coordinates.get(4 * first), coordinates.get(4 * first + 1));
                for (int piece = first; piece >= 0 && !done.get(piece); piece = next[piece]) {
                    done.set(piece);
                    double x = coordinates.get(4 * piece + 2);
                    double y = coordinates.get(4 * piece + 3);
                    if (x != coordinates.get(4 * piece) || y != coordinates.get(4 * piece + 1)) paths.add(level, x, y);
                }
                paths.gap();
            }
        }
        return paths.build();
    }

    /** A hash table of piece numbers, since a noisy grid has millions of them. */
    private int[] successors() {
        int[] table = new int[Integer.highestOneBit(4 * starts.size() + 1)];
        Arrays.fill(table, -1);
        for (int piece = 0; piece < starts.size(); piece++) table[slotOf(starts.get(piece), table)] = piece;
        return IntStream.range(0, ends.size())
                .map(piece -> table[slotOf(ends.get(piece), table)])
                .toArray();
    }

    private int slotOf(double key, int[] table) {
        int slot = (int) ((((long) key) * 0x9e3779b97f4a7c15L) >>> 33) & (table.length - 1);
        while (table[slot] >= 0 && starts.get(table[slot]) != key) slot = (slot + 1) & (table.length - 1);
        return slot;
    }
}
