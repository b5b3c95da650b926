package dev.plotwire.internal.scene.layers;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.scene.primitives.Drawing;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.internal.scene.primitives.PlotPrimitives;
import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.internal.scene.primitives.ViewReducers;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.RenderSettings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One primitive of an axis.
 *
 * @param plots the plot that it draws, and then the recipes around that
 * @param reducer how it is drawn for each view, if it is too large to send whole
 * @param reduced how it has been drawn for one
 */
public record Layer(
        String id,
        String axis,
        LayerNode node,
        Drawing drawing,
        List<Plot<?>> plots,
        @Nullable ViewReducer reducer,
        @Nullable ViewDrawing reduced) {
    /** On an axis without depth, layers stack in this order, and then in that of their plots. */
    public static final Comparator<Layer> FLAT_ORDER = Comparator.<Layer, Boolean>comparing(
                    layer -> layer.node.renderSettings().overdraw())
            .thenComparingDouble(layer -> 0.0 - layer.node.renderSettings().depthShift())
            .thenComparingDouble(layer -> layer.node.renderSettings().model() == null
                    ? 0
                    : layer.node.renderSettings().model().get(11) + 0.0);

    /** Flattens a plot, and the parts of its parts, into layers from back to front. */
    static List<Layer> of(Plot<?> plot, String axis, Ids ids, PlotContext context) {
        return layers(List.of(plot), axis, ids, context).toList();
    }

    /** Returns this layer as it is for one view. */
    public Layer showing(ViewDrawing view) {
        LayerNode.HoverGroups groups = node.hoverGroups();
        Drawing drawn = view.drawing();
        if (groups != null) {

            groups = hoverGroups(groups.scope(), groups.groups(), drawn);
        }
        var shown = new LayerNode(drawn.primitive(), node.renderSettings(), node.about(), groups);
        return new Layer(id, axis, shown, drawn, plots, reducer, view);
    }

    /** Returns the tooltip of one of the primitive's elements, if only the program knows it. */
    public Optional<String> describe(int index) {
        IntFunction<String> description = reduced == null ? null : reduced.description();
        if (description == null || index < 0 || index >= node.primitive().elementCount()) return Optional.empty();
        String text = description.apply(index);
        return Optional.of(text.isEmpty() ? text : (node.about().label() + "\n" + text).strip());
    }

    /** Adds some of the primitive's elements to those that are selected of each of the plots. */
    public void select(BitSet indices, Map<Element<?>, BitSet> selected) {
        int count = node.primitive().elementCount();
        selectOwn(indices.stream().takeWhile(index -> index < count).map(drawing.elementOf()), selected);
    }

    /** Takes elements of the innermost plot. */
    public void selectOwn(IntStream elements, Map<Element<?>, BitSet> selected) {
        List<BitSet> own = plots.stream()
                .map(plot -> selected.computeIfAbsent(plot, fresh -> new BitSet()))
                .toList();
        elements.forEach(element -> {
            int[] outward = outwardFrom(element);
            for (int i = 0; i < outward.length; i++) own.get(i).set(outward[i]);
        });
    }

    /** Returns which element of the outermost plot one of the primitive's is, or -1. */
    public int outermostElementOf(int index) {
        int[] elements = elementsOf(index);
        return elements.length == plots.size() ? elements[elements.length - 1] : -1;
    }

    /** Returns what one of the primitive's elements is to each plot, as far as those have such an element. */
    public int[] elementsOf(int index) {
        if (index < 0 || index >= node.primitive().elementCount()) return new int[0];
        return outwardFrom(drawing.elementOf().applyAsInt(index));
    }

    private int[] outwardFrom(int element) {
        int[] elements = new int[plots.size()];
        Arrays.fill(elements, element);
        // What a source gave has no index, for any plot.
        for (int i = 1; i < elements.length && element >= 0; i++) {
            elements[i] = PlotAccess.INTERNALS.of(plots.get(i)).elementOf(plots.get(i - 1), elements[i - 1]);
            if (elements[i] < 0) return Arrays.copyOf(elements, i);
        }
        return elements;
    }

    private static Stream<Layer> layers(List<Plot<?>> plots, String axis, Ids ids, PlotContext context) {
        Plot<?> plot = plots.get(0);
        if (!plot.visible.get()) return Stream.empty();
        PlotAccess.INTERNALS.of(plot).checkRules();
        if (plot instanceof Recipe<?> recipe) {
            return recipe.parts().stream()
                    .map(part -> Stream.<Plot<?>>concat(Stream.of(part), plots.stream()))
                    .flatMap(outward -> layers(outward.toList(), axis, ids, context));
        }
        double alpha = plots.stream().mapToDouble(each -> each.alpha.get()).reduce(1, (a, b) -> a * b);
        RenderSettings renderSettings =
                context.renderSettingsOf(plot, plots.stream().anyMatch(each -> each.clipPlanes.isSet()));
        List<Drawing> drawings = PlotAccess.INTERNALS.of(plot).accept(new PlotPrimitives(alpha, context.seenBy(plot)));
        boolean followsView = context.coordinates().isRectangular() && renderSettings.keepsDirections();
        return IntStream.range(0, drawings.size()).mapToObj(i -> {
            Drawing drawing = drawings.get(i);
            ViewReducer reducer = ViewReducers.of(plot, drawing, alpha, context.seenBy(plot), followsView);
            LayerNode.About about = about(plots, ids, drawing, reducer != null);
            var node = new LayerNode(drawing.primitive(), renderSettings, about, hoverGroups(plots, drawing, ids));
            return new Layer(ids.of(plot) + "." + i, axis, node, drawing, plots, reducer, null);
        });
    }

    private static LayerNode.@Nullable HoverGroups hoverGroups(List<Plot<?>> plots, Drawing drawing, Ids ids) {
        Optional<Column> given = plots.get(0) instanceof Scatter dots
                ? dots.hoverGroup.get()
                : plots.get(0) instanceof LinePlot<?> lines ? lines.hoverGroup.get() : Optional.empty();
        if (given.isEmpty()) return null;
        return hoverGroups(
                ids.of(plots.get(Math.min(1, plots.size() - 1))), GeometryAccess.VALUES.of(given.get()), drawing);
    }

    private static LayerNode.HoverGroups hoverGroups(String scope, ChunkedArray ofPlot, Drawing drawing) {
        int count = ofPlot.length() == 0 ? 0 : drawing.primitive().elementCount();
        IntToDoubleFunction groupOf =
                i -> ofPlot.get(Math.floorMod(drawing.elementOf().applyAsInt(i), ofPlot.length()));
        return new LayerNode.HoverGroups(scope, ChunkedArray.generate(ElementType.F32, count, groupOf));
    }

    private static LayerNode.About about(List<Plot<?>> plots, Ids ids, Drawing drawing, boolean isReduced) {
        Set<EventKind> events = EnumSet.noneOf(EventKind.class);
        if (isReduced && !(plots.get(0) instanceof Lines)) events.add(EventKind.INSPECT);
        for (Plot<?> plot : plots) {
            events.addAll(Tree.of(plot).listeners.kinds());
            if (plot.inspectorLabel.get().isPresent()
                    || PlotAccess.INTERNALS.of(plot).description().isPresent()
                    || plot.inspectorHover.get().isPresent()
                    || plot.inspectorClear.get().isPresent()) events.add(EventKind.INSPECT);
        }
        Plot<?> outermost = plots.get(plots.size() - 1);
        return new LayerNode.About(
                ids.of(outermost),
                outermost.toString(),
                outermost.label.get().toString(),
                plots.size() == 1 && drawing.isDirect() && !isReduced,
                plots.stream().allMatch(plot -> plot.inspectable.get()),
                List.copyOf(events));
    }
}
