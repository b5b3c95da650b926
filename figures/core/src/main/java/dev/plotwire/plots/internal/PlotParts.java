package dev.plotwire.plots.internal;

import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import java.util.stream.Stream;

/** Flattens recipes into their basic plots. */
public final class PlotParts {
    private PlotParts() {}

    /** Returns the plot itself or, of a recipe, the parts at any depth that are no recipes, back to front. */
    public static Stream<Plot<?>> leavesOf(Plot<?> plot) {
        return plot instanceof Recipe<?> recipe
                ? recipe.parts().stream().flatMap(PlotParts::leavesOf)
                : Stream.of(plot);
    }
}
