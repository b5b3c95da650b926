package dev.plotwire.scenes.internal;

import dev.plotwire.attributes.Element;
import dev.plotwire.geometry.Column;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Listeners;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.primitives.internal.Drawing;
import dev.plotwire.primitives.internal.PlotPrimitives;
import dev.plotwire.primitives.internal.Stage;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Staging;
import dev.plotwire.protocol.scene.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One primitive of an axis.
 *
 * @param plots the plot that it draws, and then the recipes around that
 */
record Layer(String id, LayerNode node, Drawing drawing, List<Plot<?>> plots) {
    /** Without depth, plots stack by these, and then in their order. */
    static final Comparator<Layer> FLAT_ORDER = Comparator.<Layer, Boolean>comparing(
                    layer -> layer.node.staging().overdraw())
            .thenComparingDouble(layer -> 0.0 - layer.node.staging().depthShift())
            .thenComparingDouble(layer -> layer.node.staging().model() == null
                    ? 0
                    : layer.node.staging().model().get(11) + 0.0);

    /** Flattens a plot, and the parts of its parts, into layers from back to front. */
    static List<Layer> of(Plot<?> plot, Ids ids, Stage stage) {
        return layers(List.of(plot), ids, stage).toList();
    }

    /** Returns what one of the primitive's elements is to each of the plots. */
    List<Events.Target> targets(int index, Vec3 found) {
        int[] elements = elementsOf(index);
        return IntStream.range(0, elements.length)
                .mapToObj(i -> new Events.Target(
                        plots.get(i), elements[i], Events.point(drawing.positionOf(elements[0], found))))
                .toList();
    }

    /** Adds some of the primitive's elements to those that are selected of each of the plots. */
    void select(BitSet indices, Map<Element<?>, BitSet> selected) {
        List<BitSet> own = plots.stream()
                .map(plot -> selected.computeIfAbsent(plot, fresh -> new BitSet()))
                .toList();
        indices.stream()
                .takeWhile(index -> index < node.primitive().elementCount())
                .forEach(index -> {
                    int[] elements = elementsOf(index);
                    for (int i = 0; i < elements.length; i++) own.get(i).set(elements[i]);
                });
    }

    /** Stops at a plot that has no such element, or has it no longer. */
    private int[] elementsOf(int index) {
        if (index < 0 || index >= node.primitive().elementCount()) return new int[0];
        int[] elements = new int[plots.size()];
        elements[0] = drawing.elementOf().applyAsInt(index);
        for (int i = 1; i < elements.length; i++) {
            elements[i] = Hatch.PLOT.open(plots.get(i)).elementOf(plots.get(i - 1), elements[i - 1]);
            if (elements[i] < 0) return Arrays.copyOf(elements, i);
        }
        return elements;
    }

    private static Stream<Layer> layers(List<Plot<?>> plots, Ids ids, Stage stage) {
        Plot<?> plot = plots.get(0);
        if (!plot.visible.get()) return Stream.empty();
        Hatch.PLOT.open(plot).checkRules();
        if (plot instanceof Recipe<?> recipe) {
            return recipe.parts().stream()
                    .flatMap(part -> layers(
                            Stream.<Plot<?>>concat(Stream.of(part), plots.stream())
                                    .toList(),
                            ids,
                            stage));
        }
        double alpha = plots.stream().mapToDouble(each -> each.alpha.get()).reduce(1, (a, b) -> a * b);
        Staging staging = stage.stagingOf(plot, plots.stream().anyMatch(each -> each.clipPlanes.isSet()));
        LayerNode.About about = about(plots);
        List<Drawing> drawings = PlotPrimitives.of(plot, alpha, stage.seenBy(plot));
        return IntStream.range(0, drawings.size())
                .mapToObj(i -> new Layer(
                        ids.of(plot) + "." + i,
                        new LayerNode(
                                drawings.get(i).primitive(), staging, about, hoverGroups(plots, drawings.get(i), ids)),
                        drawings.get(i),
                        plots));
    }

    private static LayerNode.@Nullable HoverGroups hoverGroups(List<Plot<?>> plots, Drawing drawing, Ids ids) {
        Optional<Column> given = plots.get(0) instanceof Scatter dots
                ? dots.hoverGroup.get()
                : plots.get(0) instanceof LinePlot<?> lines ? lines.hoverGroup.get() : Optional.empty();
        return given.map(groups -> new LayerNode.HoverGroups(
                        ids.of(plots.get(Math.min(1, plots.size() - 1))),
                        ChunkedArray.generate(
                                ElementType.F32,
                                drawing.primitive().elementCount(),
                                i -> groups.get(
                                        Math.floorMod(drawing.elementOf().applyAsInt(i), groups.size())))))
                .orElse(null);
    }

    private static LayerNode.About about(List<Plot<?>> plots) {
        Set<EventKind> events = EnumSet.noneOf(EventKind.class);
        for (Plot<?> plot : plots) {
            events.addAll(Listeners.of(plot).kinds());
            if (Inspection.isCustomized(plot)) events.add(EventKind.INSPECT);
        }
        Plot<?> outermost = plots.get(plots.size() - 1);
        return new LayerNode.About(
                outermost.toString(),
                outermost.label.get().toString(),
                plots.stream().allMatch(plot -> plot.inspectable.get()),
                List.copyOf(events));
    }
}
