package dev.plotwire.graphs;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One value for all elements, or one for each. */
record Values<T>(List<T> list) {
    static <T> Values<T> of(T one) {
        return new Values<>(List.of(one));
    }

    static <T> Values<T> generate(int count, IntFunction<T> valueAt) {
        return new Values<>(IntStream.range(0, count).mapToObj(valueAt).toList());
    }

    T get(int index) {
        return list.get(isUniform() ? 0 : index);
    }

    boolean isUniform() {
        return list.size() == 1;
    }

    <R> Values<R> map(Function<? super T, R> function) {
        return new Values<>(list.stream().map(function).toList());
    }

    /** Returns the values of some elements, or the one for all. */
    List<T> pick(int[] indices) {
        return isUniform() ? list : IntStream.of(indices).mapToObj(list::get).toList();
    }
}
