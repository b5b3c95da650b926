package dev.plotwire.data.internal;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) values = Arrays.copyOf(values, size + size / 2);
        values[size++] = value;
    }

    /** Adds a value at an index at or past the end, and fills the gap. */
    public void addAt(int index, int value, int filler) {
        while (size < index) add(filler);
        add(value);
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    /** Returns a value, or the fallback past the end. */
    public int get(int index, int fallback) {
        return index < size ? values[index] : fallback;
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }
}
