package dev.plotwire.attributes;

import dev.plotwire.geometry.Column;
import dev.plotwire.signals.Signal;

/** An attribute that holds numbers, times or categories. NaN and infinite values are gaps. */
public final class ColumnAttr<O> extends ValueAttr<O, Column> {
    ColumnAttr(Element<O> owner, String name, Signal<Column> fallback) {
        super(owner, name, fallback);
    }

    /** Replaces all values. The array is copied. */
    public O set(double... values) {
        return assign(() -> Column.of(values));
    }

    /**
     * Adds values at the end. Appends from several threads lose nothing.
     *
     * @throws IllegalStateException if the attribute is bound to a signal
     */
    public O append(double... values) {
        Column more = Column.of(values);
        return update(old -> old.append(more));
    }
}
