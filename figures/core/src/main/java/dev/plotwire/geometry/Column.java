package dev.plotwire.geometry;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers. Arrays are copied. NaN and infinite values are gaps. */
public final class Column {
    static {
        Hatch.COLUMN.install(Column.class, column -> column.values);
    }

    final ChunkedArray values;

    private Column(ChunkedArray values) {
        this.values = values;
    }

    /** Copies doubles. */
    public static Column of(double... values) {
        return generate(values.length, i -> values[i]);
    }

    /** Copies floats, which stay floats in memory and on the wire. */
    public static Column of(float[] values) {
        return new Column(ChunkedArray.generate(ElementType.F32, values.length, i -> values[i]));
    }

    /** Copies integers. */
    public static Column of(int[] values) {
        return generate(values.length, i -> values[i]);
    }

    /** Copies longs. Beyond 2^53 they are rounded. */
    public static Column of(long[] values) {
        return generate(values.length, i -> (double) values[i]);
    }

    /** Copies any numbers. A null is a gap. */
    public static Column of(Collection<? extends @Nullable Number> values) {
        @Nullable Number[] numbers = values.toArray(new Number[0]);
        return generate(numbers.length, i -> {
            Number number = numbers[i];
            return number == null ? Double.NaN : number.doubleValue();
        });
    }

    /** Computes a value for each index from 0 to {@code size - 1}, in order. */
    public static Column generate(int size, IntToDoubleFunction valueAt) {
        if (size < 0) throw new IllegalArgumentException("A column cannot have " + size + " values.");
        return new Column(ChunkedArray.generate(ElementType.F64, size, valueAt));
    }

    /** Returns {@code count} evenly spaced values, from exactly {@code first} to exactly {@code last}. */
    public static Column linspace(double first, double last, int count) {
        return generate(count, i -> i == 0 ? first : i == count - 1 ? last : first + (last - first) * i / (count - 1));
    }

    /** Returns the number of values. */
    public int size() {
        return values.length();
    }

    /** Returns the value at an index, counted from 0. */
    public double get(int index) {
        return values.get(index);
    }

    /** Returns a column of the function's result for each value. */
    public Column map(DoubleUnaryOperator function) {
        return generate(size(), i -> function.applyAsDouble(get(i)));
    }

    /** Returns this column followed by another. The cost depends on the new values alone. */
    public Column append(Column more) {
        boolean wouldRound = values.type() == ElementType.F32 && more.values.type() != ElementType.F32;
        ChunkedArray start = wouldRound ? generate(size(), this::get).values : values;
        return new Column(start.write(size(), more.size(), more::get));
    }

    /** Returns the values as a new array. */
    public double[] toArray() {
        return IntStream.range(0, size()).mapToDouble(this::get).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "Column[" + size() + " values]";
    }
}
