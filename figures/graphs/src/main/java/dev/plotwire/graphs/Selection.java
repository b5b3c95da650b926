package dev.plotwire.graphs;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices or edges that a part draws, one for each of its own elements. */
final class Selection {
    static final Point GAP = new Point(Double.NaN, Double.NaN, Double.NaN);

    final int[] indices;

    Selection(IntStream indices) {
        this.indices = indices.toArray();
    }

    static <T> Selection where(int count, Values<T> values, Predicate<T> isWanted) {
        return new Selection(IntStream.range(0, count).filter(i -> isWanted.test(values.get(i))));
    }

    Column numbers(Values<Double> values) {
        return Column.of(values.pick(indices));
    }

    Column numbersBy(IntToDoubleFunction ofElement) {
        return Column.generate(indices.length, i -> ofElement.applyAsDouble(indices[i]));
    }

    Points points(int dimensions, IntFunction<Point> ofElement) {
        return Points.generate(indices.length, dimensions, i -> ofElement.apply(indices[i]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that && Arrays.equals(indices, that.indices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(indices);
    }
}
