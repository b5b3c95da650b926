package dev.plotwire.protocol.scene;

import java.util.List;

/** The limits and cameras that a viewer has changed by gestures. Everything else follows the program. */
public record ViewState(List<ChosenLimits> limits, List<ChosenCamera> cameras) {
    public static final ViewState UNTOUCHED = new ViewState(List.of(), List.of());

    /** The limits of the rulers that have the key. */
    public record ChosenLimits(String viewKey, Interval limits) {}

    /** An axis's camera, in numbers whose meaning depends on the kind of axis. */
    public record ChosenCamera(String axis, List<Double> numbers) {
        private static final int MOST_NUMBERS = 8;

        public ChosenCamera {
            if (numbers.size() > MOST_NUMBERS) throw new IllegalArgumentException("Too many numbers for a camera");
        }
    }
}
