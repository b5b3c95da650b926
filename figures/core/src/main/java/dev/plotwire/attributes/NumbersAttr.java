package dev.plotwire.attributes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.signals.Signal;

/** One number for all of a plot's elements, or one for each. A column with a single value applies to all. */
public final class NumbersAttr<O> extends NumericAttr<O, Column> {
    NumbersAttr(Element<O> owner, String name, Signal<Column> fallback, Domain domain) {
        super(owner, name, fallback, domain);
    }

    /** Sets a number per element. One that is not finite counts as 0. */
    public O set(double... numbers) {
        return assign(() -> Column.of(numbers));
    }

    /** Sets a number per element. One that is not finite counts as 0. */
    public O set(Column numbers) {
        return assign(() -> numbers);
    }

    /** Follows a signal of a number per element. */
    public O bindEach(Signal<Column> numbers) {
        return follow(numbers);
    }

    @Override
    Column of(double value) {
        return Column.of(value);
    }

    @Override
    protected void check(Column numbers) {
        Extent extent = GeometryAccess.VALUES.of(numbers).extent();
        if (numbers.size() == 1) domain.check(numbers.get(0));
        else if (!extent.isEmpty()) domain.check(extent.min());
    }
}
