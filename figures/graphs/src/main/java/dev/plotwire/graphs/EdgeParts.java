package dev.plotwire.graphs;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.plots.JoinStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines and the arrowheads of a plot's edges. */
final class EdgeParts {
    final Lines lines = new Lines(Points.NONE);
    final Scatter heads = new Scatter(Points.NONE);
    final Signal<List<EdgePath>> paths;
    /** The edge of each point of the lines, and of the gap after them. */
    final Signal<Selection> ofPoints;

    final Signal<Selection> headed;

    private final GraphStyle<?, ?, ?> style;
    private final Signal<Integer> dimensions;
    private final Signal<List<List<Point>>> drawn;
    /** Per edge, the pixels from its target's center to that of a head at its end; or 0. */
    private final Signal<double[]> setbacks;

    EdgeParts(GraphStyle<?, ?, ?> style, NodePositions<?> positions) {
        this.style = style;
        dimensions = positions.map(Points::dimensions);
        Signal<double[]> lanes = style.graph.map(EdgeShapes::lanesOf);
        paths = Signal.computed(() -> EdgeShapes.of(style, positions, lanes.get()));
        drawn = paths.map(all -> all.stream().map(EdgePath::drawn).toList());
        ofPoints = drawn.map(all -> new Selection(IntStream.range(0, all.size())
                .flatMap(edge -> IntStream.rangeClosed(0, all.get(edge).size()).map(any -> edge))));
        headed = Signal.computed(() ->
                Selection.where(style.graph.get().edges().size(), style.arrowVisible.values(), visible -> visible));
        setbacks = Signal.computed(this::setbacks);
    }

    void bind() {
        lines.points.bind(drawn.map(all -> joined(all.stream())));
        lines.color.bind(ofPoints.map(each -> style.edgeColor.pick(each.indices)));
        lines.lineWidth.bindEach(Signal.computed(this::widths));
        lines.lineStyle.bindEach(
                ofPoints.map(each -> style.edgeLineStyle.values().pick(each.indices)));
        lines.endInset.bindEach(Signal.computed(this::insets));
        lines.joinStyle.set(JoinStyle.ROUND).hoverGrowth.bind(style.edgeHoverGrowth);
        lines.hoverGroup.bindOptional(groups(ofPoints));

        heads.points.bind(alongHeaded(EdgePath::at));
        heads.direction.bind(alongHeaded(EdgePath::tangentAt));
        heads.xOffset.bindEach(headed.map(each -> {
            double[] back = setbacks.get();
            return each.numbersBy(edge -> -back[edge]);
        }));
        heads.approach.bindOptional(Signal.computed(this::approaches));
        heads.color.bind(headed.map(each -> style.edgeColor.pick(each.indices)));
        heads.marker.bindEach(headed.map(each -> style.arrowMarker.values().pick(each.indices)));
        heads.markerSize.bindEach(headed.map(each -> each.numbers(style.arrowSize.numbers())));
        heads.colormap.bind(lines.colormap);
        heads.colorScale.bind(lines.colorScale);
        heads.colorRange.bind(Signal.computed(this::colorRange));
        heads.hoverGrowth.bind(style.edgeHoverGrowth).hoverGroup.bindOptional(groups(headed));
        heads.visible.bind(headed.map(each -> each.indices.length > 0));
    }

    private Signal<Points> alongHeaded(BiFunction<EdgePath, Double, Point> read) {
        return headed.map(each -> {
            List<EdgePath> all = paths.get();
            Values<Double> shifts = style.arrowShift.numbers();
            return each.points(dimensions.get(), edge -> read.apply(all.get(edge), shifts.get(edge)));
        });
    }

    private Signal<Optional<Column>> groups(Signal<Selection> edges) {
        return Signal.computed(() -> style.edgeHoverGrowth.get() == 1
                ? Optional.empty()
                : Optional.of(edges.get().numbersBy(edge -> edge)));
    }

    /** Returns the color range of all edges, though only some may have heads. */
    private Range colorRange() {
        Range given = lines.colorRange.get();
        return lines.color.get() instanceof ColorValues numbers
                ? given.within(numbers.values().extremes())
                : given;
    }

    private Points joined(Stream<List<Point>> runs) {
        List<Point> all = new ArrayList<>();
        runs.forEach(run -> {
            all.addAll(run);
            all.add(Selection.GAP);
        });
        return Points.generate(all.size(), dimensions.get(), all::get);
    }

    private double[] setbacks() {
        IndexedGraph<?, ?> graph = style.graph.get();
        Values<Double> shifts = style.arrowShift.numbers();
        Values<Double> nodeSizes = style.nodeSize.numbers();
        Values<Double> headSizes = style.arrowSize.numbers();
        Values<Marker> nodeMarkers = style.nodeMarker.values();
        Values<Marker> headMarkers = style.arrowMarker.values();
        double rim = style.nodeStrokeWidth.get() / 2;
        double[] back = new double[graph.edges().size()];
        for (int edge : headed.get().indices) {
            int node = graph.target(edge);
            if (shifts.get(edge) == GraphStyle.AT_END)
                back[edge] = MarkerOutlines.radius(nodeMarkers.get(node), nodeSizes.get(node))
                        + rim
                        + MarkerOutlines.radius(headMarkers.get(edge), headSizes.get(edge));
        }
        return back;
    }

    /** A line ends under the middle of a head at its end. */
    private Column insets() {
        double[] back = setbacks.get();
        if (DoubleStream.of(back).allMatch(each -> each == 0)) return Column.of(0.0);
        int[] edges = ofPoints.get().indices;
        return Column.generate(edges.length, i -> i > 0 && edges[i - 1] == edges[i] ? back[edges[i]] : 0);
    }

    /** Needed only where a head at the end has to follow a curve. */
    private Optional<Points> approaches() {
        double[] back = setbacks.get();
        List<List<Point>> all = drawn.get();
        int[] edges = headed.get().indices;
        if (IntStream.of(edges)
                .noneMatch(edge -> back[edge] > 0 && all.get(edge).size() > 2)) return Optional.empty();
        Points tips = heads.points.get();
        Points ways = heads.direction.get().orElseThrow();
        return Optional.of(joined(IntStream.range(0, edges.length)
                .mapToObj(i -> back[edges[i]] > 0
                        ? all.get(edges[i])
                        : List.of(tips.get(i).minus(ways.get(i).times(1e-3)), tips.get(i)))));
    }

    private Column widths() {
        Values<Double> starts = style.edgeWidth.numbers();
        Values<Double> ends = style.edgeEndWidth.numbers();
        if (starts.equals(ends)) return ofPoints.get().numbers(starts);
        List<List<Point>> all = drawn.get();
        DoubleStream.Builder widths = DoubleStream.builder();
        for (int edge = 0; edge < all.size(); edge++) {
            List<Point> run = all.get(edge);
            double[] travelled = new double[run.size()];
            for (int i = 1; i < run.size(); i++)
                travelled[i] =
                        travelled[i - 1] + run.get(i).minus(run.get(i - 1)).length();
            double length = travelled[run.size() - 1];
            for (double way : travelled)
                widths.add(starts.get(edge) + (ends.get(edge) - starts.get(edge)) * (length > 0 ? way / length : 0));
            widths.add(0);
        }
        return Column.of(widths.build().toArray());
    }
}
