package dev.plotwire.geometry;

import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.support.RowMajor;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.arrays.Extent;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers. Arrays are copied, unless they are wrapped. NaN and infinite values are gaps. */
public final class Column {
    static {
        GeometryAccess.VALUES.install(column -> column.values);
        GeometryAccess.KIND.install(column -> column.kind);
    }

    final ChunkedArray values;

    private final ValueKind kind;

    private Column(ChunkedArray values) {
        this(values, ValueKind.Plain.NUMBERS);
    }

    private Column(ChunkedArray values, ValueKind kind) {
        this.values = values;
        this.kind = kind;
    }

    /**
     * Copies instants, dates, or dates with times, as seconds since 1970. An axis shows them with calendar ticks, in
     * the zone of the first; values without a zone read as they are, and instants as UTC. A null is a gap.
     */
    public static Column times(Collection<? extends @Nullable Temporal> times) {
        ZoneId zone = times.stream()
                .filter(Objects::nonNull)
                .findFirst()
                .map(Times::zoneOf)
                .orElse(ZoneOffset.UTC);
        Column seconds = of(times.stream()
                .mapToDouble(time -> time == null ? Double.NaN : Times.seconds(time))
                .toArray());
        return new Column(seconds.values, new ValueKind.Times(zone));
    }

    /**
     * Numbers values from 0 in the order in which their {@code toString} first appears. An axis shows them by name,
     * with one place per name across all its plots, and as colors they get one each. A null is a gap.
     */
    public static Column categories(Collection<?> values) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        Column numbered = of(values.stream()
                .mapToDouble(value ->
                        value == null ? Double.NaN : codes.computeIfAbsent(value.toString(), name -> codes.size()))
                .toArray());
        return new Column(numbered.values, new ValueKind.Categories(List.copyOf(codes.keySet())));
    }

    /** Returns these numbers as seconds since 1970, which an axis shows on the clocks of a zone. Nothing is copied. */
    public Column asTimes(ZoneId zone) {
        return new Column(values, new ValueKind.Times(zone));
    }

    /** Returns these numbers as indices into distinct names, like those of {@link #categories}. Nothing is copied. */
    public Column asCategories(List<String> names) {
        if (new HashSet<>(names).size() < names.size())
            throw new IllegalArgumentException("Two categories have the same name. Pass distinct names.");
        return new Column(values, new ValueKind.Categories(List.copyOf(names)));
    }

    /** Returns the values at some indices, which still stand for the same times or categories. */
    public Column pick(int size, IntUnaryOperator indexAt) {
        return new Column(ChunkedArray.generate(values.type(), checkSize(size), i -> get(indexAt.applyAsInt(i))), kind);
    }

    /** Returns each value some times in a row, and that over and over up to a size. */
    Column repeated(int times, int size) {
        double[] own = toArray();
        int[] indexAndTimes = {0, 0};
        return new Column(
                ChunkedArray.generate(values.type(), size, i -> {
                    double value = own[indexAndTimes[0]];
                    if (++indexAndTimes[1] == times) {
                        indexAndTimes[1] = 0;
                        if (++indexAndTimes[0] == own.length) indexAndTimes[0] = 0;
                    }
                    return value;
                }),
                kind);
    }

    /** Copies doubles. */
    public static Column of(double... values) {
        return new Column(ChunkedArray.of(values));
    }

    /** Copies floats, which stay floats in memory and on the wire. */
    public static Column of(float[] values) {
        return new Column(ChunkedArray.of(values));
    }

    /** Takes doubles without a copy. The array must never change afterward. */
    public static Column wrap(double[] values) {
        return new Column(ChunkedArray.wrap(values));
    }

    /** Takes floats without a copy. The array must never change afterward. */
    public static Column wrap(float[] values) {
        return new Column(ChunkedArray.wrap(values));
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
        return new Column(ChunkedArray.generate(ElementType.F64, checkSize(size), valueAt));
    }

    private static int checkSize(int size) {
        if (size < 0) throw new IllegalArgumentException("A column cannot have " + size + " values.");
        return size;
    }

    /** Returns {@code count} evenly spaced values, from exactly {@code first} to exactly {@code last}. */
    public static Column linspace(double first, double last, int count) {
        return generate(count, i -> i == 0 ? first : i == count - 1 ? last : first + (last - first) * i / (count - 1));
    }

    static Column join(List<Column> parts) {
        ValueKind all = ValueKind.of(parts.stream().map(part -> part.kind).toList());
        double[] joined = parts.stream()
                .map(part -> part.kind.renumber(part.values, all))
                .flatMapToDouble(values -> IntStream.range(0, values.length()).mapToDouble(values::get))
                .toArray();
        return new Column(ChunkedArray.of(joined), all);
    }

    /** Returns the number of values. */
    public int size() {
        return values.length();
    }

    /** Returns the value at an index, counted from 0. */
    public double get(int index) {
        return values.get(index);
    }

    /** Returns a column of plain numbers: the function's result for each value. */
    public Column map(DoubleUnaryOperator function) {
        return generate(size(), i -> function.applyAsDouble(get(i)));
    }

    /** Returns this column followed by another. The cost depends on the new values alone. */
    public Column append(Column more) {
        return written(size(), more);
    }

    /** Returns the last values, or all if there are no more. Nothing is copied, and viewers are sent nothing again. */
    public Column last(int count) {
        return new Column(values.last(RowMajor.checkKept(count)), kind);
    }

    /**
     * Returns the {@link #last} values, and forgets the categories that only the values before them had. The remaining
     * categories keep their order, and are numbered from 0 again.
     */
    public Column keepLast(int count) {
        Column kept = last(count);
        List<String> names = categoryNames();
        if (names.isEmpty()) return kept;
        var gone = new BitSet();
        int dropped = size() - kept.size();
        for (int i = 0; i < dropped; i++) if (categoryAt(i) >= 0) gone.set(categoryAt(i));
        for (int i = dropped; i < size() && !gone.isEmpty(); i++) if (categoryAt(i) >= 0) gone.clear(categoryAt(i));
        if (gone.isEmpty()) return kept;
        ValueKind remaining = new ValueKind.Categories(IntStream.range(0, names.size())
                .filter(code -> !gone.get(code))
                .mapToObj(names::get)
                .toList());
        return new Column(kind.renumber(kept.values, remaining), remaining);
    }

    /** Returns the number of the category at or beside which a value lies, or -1. */
    private int categoryAt(int index) {
        double nearest = Math.rint(get(index));
        return nearest >= 0 && nearest < categoryNames().size() ? (int) nearest : -1;
    }

    /** Returns a copy with some values replaced, from an index on. The cost depends on the new values alone. */
    public Column with(int at, Column others) {
        RowMajor.checkWrite(at, others.size(), size());
        return written(at, others);
    }

    private Column written(int at, Column more) {
        boolean wouldRound = values.type() == ElementType.F32
                && more.values.type() != ElementType.F32
                && IntStream.range(0, more.size()).anyMatch(i -> Double.compare((float) more.get(i), more.get(i)) != 0);
        ChunkedArray start = wouldRound ? generate(size(), this::get).values : values;
        ValueKind both = kind.and(more.kind);
        ChunkedArray added = more.kind.renumber(more.values, both);
        return new Column(at == size() ? start.append(added) : start.write(at, more.size(), added::get), both);
    }

    /** Returns the values as a new array. */
    public double[] toArray() {
        double[] all = new double[size()];
        copyTo(all, 0, all.length);
        return all;
    }

    /**
     * Copies some values, from an index on, to the start of an array. That is far faster than a {@link #get} for each.
     */
    public void copyTo(double[] target, int from, int count) {
        values.copyTo(target, from, count);
    }

    /** Returns the least and the greatest finite value, or NaN for both if there is none. */
    public Extremes extremes() {
        Extent extent = values.extent();
        return extent.isEmpty() ? new Extremes(Double.NaN, Double.NaN) : new Extremes(extent.min(), extent.max());
    }

    /** Returns the names that the values stand for, or none if they are not categories. */
    public List<String> categoryNames() {
        return kind instanceof ValueKind.Categories categories ? categories.names() : List.of();
    }

    /** Returns the zone in which the values are shown, if they are times. */
    public Optional<ZoneId> timeZone() {
        return kind instanceof ValueKind.Times times ? Optional.of(times.zone()) : Optional.empty();
    }

    /** Returns other numbers, standing for the same times or categories as these. Nothing is copied. */
    public Column withValues(Column numbers) {
        return new Column(numbers.values, kind);
    }

    /**
     * Spells a value as a reader would want it: as its category, as a time, or to 7 digits, but never rounded to tens.
     */
    public String textOf(double value) {
        return ValueText.of(value, kind);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that && values.equals(that.values) && kind.equals(that.kind);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return IntStream.range(0, Math.min(size(), 5))
                .mapToObj(i -> textOf(get(i)))
                .collect(Collectors.joining(", ", "Column[", size() > 5 ? ", ... " + size() + " values]" : "]"));
    }
}
