package dev.plotwire.scenes.internal;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.PlotWorkings;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.primitives.internal.Drawing;
import dev.plotwire.primitives.internal.PlotPrimitives;
import dev.plotwire.primitives.internal.Stage;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Staging;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One primitive of an axis, with the plot that it draws. */
record Layer(String id, LayerNode node, Drawing drawing, PlotWorkings plot) {
    /** Without depth, plots stack by these, and then in their order. */
    static final Comparator<Layer> FLAT_ORDER = Comparator.<Layer, Boolean>comparing(
                    layer -> layer.node.staging().overdraw())
            .thenComparingDouble(layer -> 0.0 - layer.node.staging().depthShift())
            .thenComparingDouble(layer -> layer.node.staging().model() == null
                    ? 0
                    : layer.node.staging().model().get(11) + 0.0);

    /** Flattens a plot, and the parts of its parts, into layers from back to front. */
    static List<Layer> of(Plot<?> plot, Ids ids, Stage stage) {
        var collector = new Collector(ids, stage, new ArrayList<>());
        collector.visit(plot, 1, false);
        return List.copyOf(collector.layers);
    }

    void click(int index, Vec3 position) {
        int element = drawing.elementOf().applyAsInt(index);
        plot.click(element, drawing.positionOf(element, position));
    }

    private record Collector(Ids ids, Stage stage, List<Layer> layers) {
        void visit(Plot<?> plot, double outerAlpha, boolean outerPlanes) {
            if (!plot.visible.get()) return;
            PlotWorkings workings = Hatch.PLOT.open(plot);
            workings.checkRules();
            double alpha = outerAlpha * plot.alpha.get();
            boolean hasOwnPlanes = outerPlanes || plot.clipPlanes.isSet();
            if (plot instanceof Recipe<?> recipe) {
                recipe.parts().forEach(part -> visit(part, alpha, hasOwnPlanes));
                return;
            }
            Staging staging = stage.stagingOf(plot, hasOwnPlanes);
            List<Drawing> drawings = PlotPrimitives.of(plot, alpha, stage.seenBy(plot));
            for (int i = 0; i < drawings.size(); i++) {
                Drawing drawing = drawings.get(i);
                layers.add(new Layer(
                        ids.of(plot) + "." + i,
                        new LayerNode(drawing.primitive(), staging, workings.isClickable()),
                        drawing,
                        workings));
            }
        }
    }
}
