package dev.plotwire.scenes.internal;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.primitives.internal.PlotPrimitives;
import dev.plotwire.primitives.internal.Space;
import dev.plotwire.protocol.scene.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One primitive of an axis.
 *
 * @param listeners the plot and the recipes around it, as far as they listen for clicks, innermost first
 */
record Layer(String id, Primitive primitive, List<Hatch.PlotWorkings> listeners) {
    /** Flattens a plot, and the parts of its parts, into layers from back to front. */
    static List<Layer> of(Plot<?> plot, Ids ids, Space space) {
        var collector = new Collector(ids, space, new ArrayList<>());
        collector.visit(plot, 1, List.of());
        return List.copyOf(collector.layers);
    }

    private record Collector(Ids ids, Space space, List<Layer> layers) {
        void visit(Plot<?> plot, double outerAlpha, List<Hatch.PlotWorkings> outerListeners) {
            if (!plot.visible.get()) return;
            Hatch.PlotWorkings workings = Hatch.PLOT.open(plot);
            workings.checkLengths();
            double alpha = outerAlpha * plot.alpha.get();
            List<Hatch.PlotWorkings> listeners = workings.hasClickListener()
                    ? Stream.concat(Stream.of(workings), outerListeners.stream())
                            .toList()
                    : outerListeners;
            if (plot instanceof Recipe<?> recipe) {
                recipe.parts().forEach(part -> visit(part, alpha, listeners));
                return;
            }
            List<Primitive> primitives = PlotPrimitives.of(plot, alpha, space);
            for (int i = 0; i < primitives.size(); i++)
                layers.add(new Layer(ids.of(plot) + "." + i, primitives.get(i), listeners));
        }
    }
}
