package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;
import java.util.List;

/** An attribute that holds several values, such as an axis's lights, or a marker for all points or for each. */
public final class ListAttr<O, T> extends Attribute<O, List<T>> {
    private final int most;

    ListAttr(Element<O> owner, String name, Signal<List<T>> fallback, int most) {
        super(owner, name, fallback);
        this.most = most;
    }

    /** Sets the values, which ends any binding. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final O set(T... values) {
        return set(List.of(values));
    }

    /** Sets the values, which ends any binding. */
    public O set(List<? extends T> values) {
        return assign(() -> List.copyOf(values));
    }

    /** Follows a signal of one value. */
    public O bind(Signal<? extends T> value) {
        return follow(value.map(List::<T>of));
    }

    /** Follows a signal of all values. */
    public O bindEach(Signal<? extends List<? extends T>> values) {
        return follow(values.map(List::<T>copyOf));
    }

    @Override
    protected void check(List<T> values) {
        if (values.size() > most)
            throw new IllegalArgumentException(values.size() + " are too many. Pass at most " + most + ".");
    }
}
