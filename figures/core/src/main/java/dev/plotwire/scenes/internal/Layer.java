package dev.plotwire.scenes.internal;

import dev.plotwire.attributes.Element;
import dev.plotwire.geometry.Column;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Listeners;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.primitives.internal.Detail;
import dev.plotwire.primitives.internal.Detailed;
import dev.plotwire.primitives.internal.Details;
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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One primitive of an axis.
 *
 * @param plots the plot that it draws, and then the recipes around that
 * @param detail how it is drawn for each view, if it is too large to send whole
 * @param detailed how it has been drawn for one
 */
record Layer(
        String id,
        LayerNode node,
        Drawing drawing,
        List<Plot<?>> plots,
        @Nullable Detail detail,
        @Nullable Detailed detailed) {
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

    /** Returns this layer as it is for one view. */
    Layer showing(Detailed view) {
        LayerNode.HoverGroups groups = node.hoverGroups();
        Drawing drawn = view.drawing();
        if (groups != null) {
            ChunkedArray all = groups.groups();
            groups = new LayerNode.HoverGroups(
                    groups.scope(),
                    ChunkedArray.generate(
                            ElementType.F32,
                            all.length() == 0 ? 0 : drawn.primitive().elementCount(),
                            i -> all.get(Math.floorMod(drawn.elementOf().applyAsInt(i), all.length()))));
        }
        return new Layer(
                id, new LayerNode(drawn.primitive(), node.staging(), node.about(), groups), drawn, plots, detail, view);
    }

    /** Returns the tooltip of one of the primitive's elements, if only the program knows it. */
    Optional<String> describe(int index) {
        IntFunction<String> description = detailed == null ? null : detailed.description();
        if (description == null || index < 0 || index >= node.primitive().elementCount()) return Optional.empty();
        String text = description.apply(index);
        return Optional.of(text.isEmpty() ? text : (node.about().label() + "\n" + text).strip());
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
        selectOwn(
                indices.stream()
                        .takeWhile(index -> index < node.primitive().elementCount())
                        .map(drawing.elementOf()),
                selected);
    }

    /** Takes elements of the innermost plot. */
    void selectOwn(IntStream elements, Map<Element<?>, BitSet> selected) {
        List<BitSet> own = plots.stream()
                .map(plot -> selected.computeIfAbsent(plot, fresh -> new BitSet()))
                .toList();
        elements.forEach(element -> {
            int[] outward = outwardFrom(element);
            for (int i = 0; i < outward.length; i++) own.get(i).set(outward[i]);
        });
    }

    /** Returns which element of the outermost plot one of the primitive's is, or -1. */
    int outermostElementOf(int index) {
        int[] elements = elementsOf(index);
        return elements.length == plots.size() ? elements[elements.length - 1] : -1;
    }

    /** Stops at a plot that has no such element, or has it no longer. */
    private int[] elementsOf(int index) {
        if (index < 0 || index >= node.primitive().elementCount()) return new int[0];
        return outwardFrom(drawing.elementOf().applyAsInt(index));
    }

    private int[] outwardFrom(int element) {
        int[] elements = new int[plots.size()];
        Arrays.fill(elements, element);
        // What a source gave has no index, for any plot.
        for (int i = 1; i < elements.length && element >= 0; i++) {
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
        List<Drawing> drawings = PlotPrimitives.of(plot, alpha, stage.seenBy(plot));
        boolean followsView = !stage.isSolid() && !stage.scales().isPolar() && Question.canFollow(staging);
        return IntStream.range(0, drawings.size()).mapToObj(i -> {
            Drawing drawing = drawings.get(i);
            Detail detail = Details.of(plot, drawing, alpha, stage.seenBy(plot), followsView);
            LayerNode.About about = about(plots, detail != null && !(plot instanceof Lines));
            return new Layer(
                    ids.of(plot) + "." + i,
                    new LayerNode(drawing.primitive(), staging, about, hoverGroups(plots, drawing, ids)),
                    drawing,
                    plots,
                    detail,
                    null);
        });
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

    private static LayerNode.About about(List<Plot<?>> plots, boolean isDescribed) {
        Set<EventKind> events = EnumSet.noneOf(EventKind.class);
        if (isDescribed) events.add(EventKind.INSPECT);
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
