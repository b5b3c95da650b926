package dev.plotwire.widgets;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A slider over a list of values, with its label on the left and its value on the right.
 *
 * @param <T> the type of the value
 */
public final class Slider<T> extends Widget<Slider<T>> {
    private static final int SMOOTH_STEPS = 1000;

    /** The value, the same for all viewers. It starts at the first, and setting one that is out of range throws. */
    public final State<T> value;

    final Steps<T> steps;

    private Slider(Steps<T> steps) {
        this.steps = steps;
        this.value = State.checked(steps.valueAt(0), steps::stepOf);
    }

    /** Creates a slider over the whole numbers from {@code first} to {@code last}. */
    public static Slider<Integer> ints(int first, int last) {
        return new Slider<>(new NumberSteps<>(first, last, 1, BigDecimal::intValue));
    }

    /** Creates a slider that moves smoothly from {@code first} to {@code last}, in a thousand steps. */
    public static Slider<Double> range(double first, double last) {
        return new Slider<>(NumberSteps.dividing(first, last, SMOOTH_STEPS));
    }

    /** Creates a slider from {@code first} up to {@code last} in exact decimal steps: 0.1 gives 0.3, not 0.30…04. */
    public static Slider<Double> range(double first, double last, double step) {
        return new Slider<>(new NumberSteps<>(first, last, step, BigDecimal::doubleValue));
    }

    /** Creates a slider over some values, which are shown by their {@code toString}. */
    public static <T> Slider<T> of(List<T> values) {
        return new Slider<>(new ListSteps<>(List.copyOf(values)));
    }

    /** Returns all values at which it stops, in order. */
    public List<T> values() {
        return steps.values();
    }

    /** Sets the value and returns the slider. */
    public Slider<T> startAt(T start) {
        value.set(start);
        return this;
    }

    @Override
    WidgetInternals.Appearance appearance(double fontSize) {
        return slider(List.of(steps.stepOf(value.get())), steps.last(), List.of(steps.readout(value.get())), fontSize);
    }

    @Override
    Stream<String> sampleReadouts() {
        return steps.samples().stream().map(steps::readout);
    }

    @Override
    boolean take(WidgetValue input) {
        if (!(input instanceof WidgetValue.Stepped moved) || moved.steps().size() != 1) return false;
        int step = moved.steps().get(0);
        if (step < 0 || step > steps.last()) return false;
        value.set(steps.valueAt(step));
        return true;
    }
}
