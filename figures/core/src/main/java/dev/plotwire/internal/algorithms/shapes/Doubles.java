package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.geometry.Column;
import java.util.Arrays;
import java.util.Objects;

/** A growing list of doubles. */
public final class Doubles {
    private double[] values = new double[16];
    private int size;

    public void add(double value) {
        if (size == values.length) values = Arrays.copyOf(values, 2 * size);
        values[size++] = value;
    }

    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public Column toColumn() {
        return Column.of(Arrays.copyOf(values, size));
    }
}
