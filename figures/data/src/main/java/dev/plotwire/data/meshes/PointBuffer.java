package dev.plotwire.data.meshes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import java.util.ArrayDeque;
import java.util.Arrays;

/** Collects points. They are kept as floats, unless that would lose digits. */
final class PointBuffer {
    /** A multiple of a column's chunk, so that appending copies nothing. */
    static final int BLOCK = 4096;

    private final double[][] block;
    /** Runs of doubling length, since each append copies a column's list of chunks. */
    private final ArrayDeque<Points> runs = new ArrayDeque<>();

    private int waiting;
    private int size;
    private boolean fitsFloats = true;

    PointBuffer(int dimensions) {
        block = new double[dimensions][BLOCK];
    }

    void add(double x, double y, double z) {
        block[0][waiting] = x;
        block[1][waiting] = y;
        if (block.length == 3) block[2][waiting] = z;
        fitsFloats &= (float) x == x && (float) y == y && (float) z == z;
        size++;
        if (++waiting == BLOCK) flush();
    }

    void addAll(Points points) {
        flush();
        size += points.size();
        keep(points);
    }

    int size() {
        return size;
    }

    Points points() {
        flush();
        while (runs.size() > 1) {
            Points last = runs.removeLast();
            runs.add(runs.removeLast().append(last));
        }
        return runs.isEmpty() ? Points.NONE : runs.getLast();
    }

    private void flush() {
        if (waiting == 0) return;
        keep(block.length == 3 ? Points.of(column(0), column(1), column(2)) : Points.of(column(0), column(1)));
        waiting = 0;
    }

    private void keep(Points points) {
        Points run = points;
        while (!runs.isEmpty() && runs.getLast().size() <= run.size())
            run = runs.removeLast().append(run);
        runs.add(run);
    }

    private Column column(int dimension) {
        if (!fitsFloats) return Column.of(Arrays.copyOf(block[dimension], waiting));
        float[] floats = new float[waiting];
        for (int i = 0; i < waiting; i++) floats[i] = (float) block[dimension][i];
        return Column.of(floats);
    }
}
