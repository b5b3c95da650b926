package dev.plotwire.attributes;

import dev.plotwire.geometry.Column;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.signals.Signal;

/** One size for all of a plot's elements, or one for each. A column with a single value applies to all. */
public final class SizesAttr<O> extends Attribute<O, Column> {
    SizesAttr(Element<O> owner, String name, Signal<Double> fallback) {
        super(owner, name, () -> Column.of(fallback.get().doubleValue()));
    }

    /** Sets one size, or one per element. Among several, NaN hides its element. */
    public O set(double... sizes) {
        return assign(() -> Column.of(sizes));
    }

    /** Sets a size per element. */
    public O set(Column sizes) {
        return assign(() -> sizes);
    }

    /** Follows a signal of one size. */
    public O bind(Signal<? extends Number> size) {
        return follow(size.map(value -> Column.of(value.doubleValue())));
    }

    /** Follows a signal of a size per element. */
    public O bindEach(Signal<Column> sizes) {
        return follow(sizes);
    }

    @Override
    protected void check(Column sizes) {
        Extent extent = Hatch.COLUMN.open(sizes).extent();
        if (sizes.size() == 1) Domain.SIZE.check(sizes.get(0));
        else if (!extent.isEmpty()) Domain.SIZE.check(extent.min());
    }
}
