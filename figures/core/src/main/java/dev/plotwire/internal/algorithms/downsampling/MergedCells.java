package dev.plotwire.internal.algorithms.downsampling;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.stream.IntStream;

/** A large grid with one value for each group of cells. */
public record MergedCells(CellGroups columns, CellGroups rows, ChunkedArray values) {
    /** How the cells of a group come to one value. */
    public enum Merging {
        /** The mean of the finite numbers, or NaN. */
        NUMBERS,
        /** The mean of packed colors, weighted by their alpha. */
        COLORS,
        /** The middle cell's, as suits categories. */
        MIDDLE
    }

    public static MergedCells of(ChunkedArray all, Merging merging, CellGroups columns, CellGroups rows) {
        var cores = new Parallel();
        double[] merged = new double[columns.size() * rows.size()];
        int[] from = IntStream.range(0, columns.size()).map(columns::readFrom).toArray();
        int[] to = IntStream.range(0, columns.size()).map(columns::readTo).toArray();
        IntStream.range(0, rows.size()).parallel().forEach(group -> {
            cores.checkWanted();
            int channels = merging == Merging.COLORS ? 4 : 2;
            double[] sums = new double[channels * from.length];
            int height = rows.readTo(group) - rows.readFrom(group);
            for (int row = rows.readFrom(group); merging != Merging.MIDDLE && row < rows.readTo(group); row++) {
                int start = row * columns.cellCount();
                for (int c = 0; c < from.length; c++) {
                    if (merging == Merging.COLORS) addColors(all, start + from[c], start + to[c], sums, 4 * c);
                    else addNumbers(all, start + from[c], start + to[c], sums, 2 * c);
                }
            }
            for (int c = 0; c < from.length; c++) {
                merged[group * from.length + c] = switch (merging) {
                    case NUMBERS -> sums[2 * c] / sums[2 * c + 1];
                    case COLORS -> meanColor(sums, 4 * c, (double) height * (to[c] - from[c]));
                    case MIDDLE -> all.get(rows.middle(group) * columns.cellCount() + columns.middle(c));
                };
            }
        });
        return new MergedCells(columns, rows, ChunkedArray.generate(all.type(), merged.length, i -> merged[i]));
    }

    /** Returns the index of the cell that stands for a group. */
    public int cellOf(int group) {
        return rows.middle(group / columns.size()) * columns.cellCount() + columns.middle(group % columns.size());
    }

    /** Returns the number of cells behind a group's value. */
    public long cellsIn(int group) {
        int row = group / columns.size();
        int column = group % columns.size();
        return (long) (rows.readTo(row) - rows.readFrom(row)) * (columns.readTo(column) - columns.readFrom(column));
    }

    private static void addNumbers(ChunkedArray all, int from, int to, double[] sums, int at) {
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            double value = all.get(i);
            if (!Double.isFinite(value)) continue;
            sum += value;
            count++;
        }
        sums[at] += sum;
        sums[at + 1] += count;
    }

    private static void addColors(ChunkedArray all, int from, int to, double[] sums, int at) {
        for (int i = from; i < to; i++) {
            int rgba = all.getInt(i);
            int alpha = rgba & 0xff;
            sums[at] += alpha;
            for (int channel = 1; channel < 4; channel++)
                sums[at + channel] += alpha * ((rgba >>> (8 * channel)) & 0xff);
        }
    }

    private static double meanColor(double[] sums, int at, double count) {
        long rgba = Math.round(sums[at] / count);
        for (int channel = 1; channel < 4; channel++)
            rgba |= Math.round(sums[at + channel] / sums[at]) << (8 * channel);
        return (double) rgba;
    }
}
