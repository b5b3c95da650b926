package dev.plotwire.widgets;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A slider with two thumbs, which cannot pass each other.
 *
 * @param <T> the type of each end
 */
public final class IntervalSlider<T> extends Widget<IntervalSlider<T>> {
    /** The values at the two thumbs. */
    public record Ends<T>(T low, T high) {}

    /** The ends. They start as far apart as they can be; setting them out of range or out of order throws. */
    public final State<Ends<T>> value;

    private final Steps<T> steps;

    private IntervalSlider(Steps<T> steps) {
        this.steps = steps;
        value = State.checked(new Ends<>(steps.valueAt(0), steps.valueAt(steps.last())), ends -> {
            if (steps.stepOf(ends.low) > steps.stepOf(ends.high)) {
                throw new IllegalArgumentException("IntervalSlider.value: " + ends.low + " comes after " + ends.high
                        + ". Pass the lower end first.");
            }
        });
    }

    /** Creates one over the whole numbers from {@code first} to {@code last}. */
    public static IntervalSlider<Integer> ints(int first, int last) {
        return new IntervalSlider<>(Slider.ints(first, last).steps);
    }

    /** Creates one that moves smoothly from {@code first} to {@code last}, in a thousand steps. */
    public static IntervalSlider<Double> range(double first, double last) {
        return new IntervalSlider<>(Slider.range(first, last).steps);
    }

    /** Creates one from {@code first} up to {@code last} in exact decimal steps. */
    public static IntervalSlider<Double> range(double first, double last, double step) {
        return new IntervalSlider<>(Slider.range(first, last, step).steps);
    }

    /** Creates one over some values, which are shown by their {@code toString}. */
    public static <T> IntervalSlider<T> of(List<T> values) {
        return new IntervalSlider<>(Slider.of(values).steps);
    }

    /** Sets the ends and returns the slider. */
    public IntervalSlider<T> startAt(T low, T high) {
        value.set(new Ends<>(low, high));
        return this;
    }

    /** Returns all values at which its ends stop, in order. */
    public List<T> values() {
        return steps.values();
    }

    @Override
    WidgetInternals.Appearance appearance(double fontSize) {
        List<T> ends = List.of(value.get().low, value.get().high);
        return slider(
                ends.stream().map(steps::stepOf).toList(),
                steps.last(),
                ends.stream().map(steps::readout).toList(),
                fontSize);
    }

    @Override
    Stream<String> sampleReadouts() {
        return steps.samples().stream().map(steps::readout).map(text -> text + " – " + text);
    }

    @Override
    boolean take(WidgetValue input) {
        if (!(input instanceof WidgetValue.Stepped moved) || moved.steps().size() != 2) return false;
        int low = moved.steps().get(0);
        int high = moved.steps().get(1);
        if (low < 0 || low > high || high > steps.last()) return false;
        // An end that the program set between two steps stays there while the other one moves.
        BiFunction<T, Integer, T> end = (old, step) -> steps.stepOf(old) == step ? old : steps.valueAt(step);
        value.update(old -> low == high
                ? new Ends<>(steps.valueAt(low), steps.valueAt(high))
                : new Ends<>(end.apply(old.low, low), end.apply(old.high, high)));
        return true;
    }
}
