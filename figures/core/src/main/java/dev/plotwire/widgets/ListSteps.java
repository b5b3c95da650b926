package dev.plotwire.widgets;

import java.util.List;
import java.util.Set;

/** Any values, in the order given. */
record ListSteps<T>(List<T> samples) implements Steps<T> {
    ListSteps {
        if (samples.isEmpty())
            throw new IllegalArgumentException("A Slider needs at least one value, but the list is empty.");
        if (Set.copyOf(samples).size() < samples.size()) {
            throw new IllegalArgumentException("A Slider cannot tell equal values apart. Pass each value once.");
        }
    }

    @Override
    public int last() {
        return samples.size() - 1;
    }

    @Override
    public T valueAt(int step) {
        return samples.get(step);
    }

    @Override
    public int stepOf(T value) {
        int step = samples.indexOf(value);
        if (step < 0)
            throw new IllegalArgumentException(
                    "Slider.value: " + value + " is not in the slider's list. Pass one of its values.");
        return step;
    }

    @Override
    public String readout(T value) {
        return value.toString();
    }
}
