package dev.plotwire.widgets;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/** The values of a slider, numbered from 0. */
interface Steps<T> {
    int last();

    T valueAt(int step);

    /** Returns the nearest step, or throws if the slider cannot have that value. */
    int stepOf(T value);

    String readout(T value);

    /** Returns some values, among them one whose readout is as long as any. */
    List<T> samples();

    default List<T> values() {
        return new AbstractList<>() {
            @Override
            public T get(int step) {
                return valueAt(Objects.checkIndex(step, size()));
            }

            @Override
            public int size() {
                return last() + 1;
            }
        };
    }
}
