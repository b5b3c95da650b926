package dev.plotwire.plots;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** The points of a plot. Arrays are copied, and a NaN or infinite coordinate is a gap. */
public final class PointsAttr<O> extends ValueAttr<O, Points> {
    private final State<Integer> window = State.of(Integer.MAX_VALUE);

    /** Declares an attribute of {@code owner} that holds no points until it is set. */
    public PointsAttr(Element<O> owner, String name) {
        super(owner, name, () -> Points.NONE);
    }

    /** Replaces all points with 2D ones. */
    public O set(double[] x, double[] y) {
        return assign(() -> Points.of(x, y));
    }

    /** Replaces all points with 3D ones. */
    public O set(double[] x, double[] y, double[] z) {
        return assign(() -> Points.of(x, y, z));
    }

    /** Replaces some points, from an index on. Only they are sent to viewers. */
    public O write(int at, Points others) {
        return update(old -> old.with(at, others));
    }

    /** Adds a 2D point, as {@link #append(Points)} does. */
    public O append(double x, double y) {
        return append(Points.of(new double[][] {{x, y}}));
    }

    /** Adds a 2D point whose x is a time, as {@link Column#times} takes it. */
    public O append(Temporal x, double y) {
        return append(Points.of(Column.times(List.of(x)), Column.of(y)));
    }

    /** Adds a 3D point, as {@link #append(Points)} does. */
    public O append(double x, double y, double z) {
        return append(Points.of(new double[][] {{x, y, z}}));
    }

    /**
     * Adds points at the end. Only they are sent to viewers, and appends from several threads lose nothing.
     *
     * @throws IllegalStateException if the points are bound to a signal
     */
    public O append(Points more) {
        return modify(old -> old.append(more).keepLast(window.get()));
    }

    /** Keeps only the last points, now and at every append. A category is forgotten with the last point that has it. */
    public O keepLast(int count) {
        var owner = new AtomicReference<O>();
        Signal.batch(() -> {
            owner.set(modify(old -> old.keepLast(count)));
            window.set(count);
        });
        return Objects.requireNonNull(owner.get());
    }
}
