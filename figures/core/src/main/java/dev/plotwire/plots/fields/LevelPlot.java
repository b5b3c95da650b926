package dev.plotwire.plots.fields;

import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.contours.Levels;
import dev.plotwire.plots.Recipe;
import dev.plotwire.signals.Signal;

/** What all contour plots share. */
public abstract class LevelPlot<S> extends Recipe<S> {
    /** At most about this many steps between round levels, which are even on the {@code colorScale}. Default: 12. */
    public final ValueAttr<S, Integer> levelCount = count("levelCount", () -> 12, 1, 200);

    /** Up to 250 rising levels, in the place of round ones. Default: by {@link #levelCount}. */
    public final NumbersAttr<S> levels =
            numbersLike("levels", Signal.computed(() -> Levels.around(values(), levelCount.get(), colorScale.get())));

    LevelPlot() {
        require(
                () -> {
                    if (levels.isSet()) converted(levels.toString(), () -> checked(levels.get()));
                },
                levels);
    }

    abstract Column values();

    private static Column checked(Column given) {
        Levels.checkRising(given, 1);
        if (given.size() > 250)
            throw new IllegalArgumentException(given.size() + " levels are too many. Pass at most 250.");
        return given;
    }

    @Override
    public boolean fillsAxis() {
        return true;
    }
}
