package dev.plotwire.graphs;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.layouts.LayeredLayout;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Recipe;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import dev.plotwire.text.TextAlign;
import java.util.ArrayList;
import java.util.List;

/**
 * The attributes of a {@link GraphPlot}. Lengths are in data units, unless they are said to be pixels.
 *
 * @param <S> the plot's own type
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public abstract class GraphStyle<S, V, E> extends Recipe<S> {
    /** As an {@link #arrowShift}, puts the head's tip on the target's outline. */
    public static final double AT_END = 1;

    private static final Point ZERO = new Point(0, 0);
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    /** The graph. Under a layout that iterates, the nodes that it shares with the one before stay near their places. */
    public final GraphAttr<S, V, E> graph = new GraphAttr<>(this, "graph");

    final List<PerElement<S, ?, ?>> perElement = new ArrayList<>();
    private final Elements<V> nodes =
            new Elements<>("vertices", () -> graph.get().vertices(), () -> false);
    private final Elements<E> edges = new Elements<>(
            "edges", () -> graph.get().edges(), () -> !graph.get().isDirected());

    /** What places the nodes. Default: {@link GraphLayout#sfdp}. */
    public final ValueAttr<S, GraphLayout> layout = value("layout", GraphLayout.sfdp());

    /** A text inside each node, which sizes it. Default: empty. */
    public final PerElement<S, V, CharSequence> innerLabel = per("innerLabel", nodes, () -> "");
    /** Its color. Default: black. */
    public final ColorPerElement<S, V> innerLabelColor = colorPer("innerLabelColor", nodes, () -> Color.BLACK);
    /** Its size in pixels. Default: the theme's, 14. */
    public final NumberPerElement<S, V> innerLabelFontSize =
            sizePer("innerLabelFontSize", nodes, token(Theme.FONT_SIZE));

    private final Signal<Boolean> hasInnerLabels =
            Signal.computed(() -> innerLabel.values().list().stream().anyMatch(label -> !label.isEmpty()));

    /** The nodes' colors. Default: the theme's line color, black; with inner labels, {@code #cccccc}. */
    public final ColorPerElement<S, V> nodeColor = colorPer(
            "nodeColor",
            nodes,
            () -> hasInnerLabels.get()
                    ? Color.of("#cccccc")
                    : token(Theme.LINE_COLOR).get());
    /**
     * Their marker sizes, in pixels. Default: the theme's, 9; or the diagonal of the inner label and a tenth of its
     * font size.
     */
    public final NumberPerElement<S, V> nodeSize =
            kept(new NumberPerElement<>(this, "nodeSize", nodes, this::fittingSizes, 0, UNBOUNDED, false));
    /** Their shapes. Default: {@link Marker#CIRCLE}; with inner labels, {@link Marker#FULL_CIRCLE}. */
    public final PerElement<S, V, Marker> nodeMarker =
            per("nodeMarker", nodes, () -> hasInnerLabels.get() ? Marker.FULL_CIRCLE : Marker.CIRCLE);
    /** The width of all nodes' outlines, in pixels. Default: 0; with inner labels, 1. */
    public final NumberAttr<S> nodeStrokeWidth = size("nodeStrokeWidth", () -> hasInnerLabels.get() ? 1.0 : 0.0);
    /** A factor on the size of the node under a viewer's pointer, for that viewer alone. Default: 1. */
    public final NumberAttr<S> nodeHoverGrowth = size("nodeHoverGrowth", 1);

    /** A text beside each node. Default: empty. */
    public final PerElement<S, V, CharSequence> nodeLabel = per("nodeLabel", nodes, () -> "");
    /**
     * The part of it that is at the node. Default: {@link TextAlign#BOTTOM_LEFT}; in a layered layout,
     * {@link TextAlign#BOTTOM}.
     */
    public final PerElement<S, V, TextAlign> nodeLabelAlign =
            per("nodeLabelAlign", nodes, () -> isLayered() ? TextAlign.BOTTOM : TextAlign.BOTTOM_LEFT);
    /** The pixels by which it is pushed away, to the side that it extends to. Default: 0; in a layered layout, 4. */
    public final NumberPerElement<S, V> nodeLabelDistance =
            numberPer("nodeLabelDistance", nodes, () -> isLayered() ? 4.0 : 0.0);
    /** A further shift. Default: none. */
    public final PerElement<S, V, Point> nodeLabelOffset = per("nodeLabelOffset", nodes, () -> ZERO);
    /** Its color. Default: the theme's text color, black. */
    public final ColorPerElement<S, V> nodeLabelColor = colorPer("nodeLabelColor", nodes, token(Theme.TEXT_COLOR));
    /** Its size in pixels. Default: the theme's, 14. */
    public final NumberPerElement<S, V> nodeLabelFontSize = sizePer("nodeLabelFontSize", nodes, token(Theme.FONT_SIZE));

    /** The colors of edges and their heads. Default: the theme's line color, black. */
    public final ColorPerElement<S, E> edgeColor = colorPer("edgeColor", edges, token(Theme.LINE_COLOR));
    /** Their widths, in pixels. Default: the theme's, 1.5. */
    public final NumberPerElement<S, E> edgeWidth = sizePer("edgeWidth", edges, token(Theme.LINE_WIDTH));
    /** The widths to which they taper at their targets, in pixels. Default: {@link #edgeWidth}. */
    public final NumberPerElement<S, E> edgeEndWidth =
            kept(new NumberPerElement<>(this, "edgeEndWidth", edges, edgeWidth::values, 0, UNBOUNDED, false));
    /** Their dashes, of up to 8 kinds. Default: {@link LineStyle#SOLID}. */
    public final PerElement<S, E, LineStyle> edgeLineStyle = per("edgeLineStyle", edges, () -> LineStyle.SOLID);
    /** A factor on the width and the head of the edge under a viewer's pointer, for that viewer alone. Default: 1. */
    public final NumberAttr<S> edgeHoverGrowth = size("edgeHoverGrowth", 1);

    /** Whether an edge has a head. Default: whether the graph is directed. */
    public final PerElement<S, E, Boolean> arrowVisible =
            per("arrowVisible", edges, () -> graph.get().isDirected());
    /** Its shape, which points along +x. Default: a dart. */
    public final PerElement<S, E, Marker> arrowMarker = per("arrowMarker", edges, () -> MarkerOutlines.DART);
    /** Its marker size, in pixels. Default: the theme's, 9. */
    public final NumberPerElement<S, E> arrowSize = sizePer("arrowSize", edges, token(Theme.MARKER_SIZE));
    /** Where it is, from 0 (the source) to {@link #AT_END}. Each piece of an edge has an equal share. Default: 0.5. */
    public final NumberPerElement<S, E> arrowShift = bounded("arrowShift", edges, () -> 0.5, 0, 1);

    /** A text along each edge. Default: empty. */
    public final PerElement<S, E, CharSequence> edgeLabel = per("edgeLabel", edges, () -> "");
    /** The part of it that is at its anchor. Default: {@link TextAlign#CENTER}. */
    public final PerElement<S, E, TextAlign> edgeLabelAlign = per("edgeLabelAlign", edges, () -> TextAlign.CENTER);
    /** Where its anchor is, from 0 (the source) to 1. Default: 0.5. */
    public final NumberPerElement<S, E> edgeLabelShift = bounded("edgeLabelShift", edges, () -> 0.5, 0, 1);
    /** Its side of the edge. Default: {@link EdgeSide#LEFT}. */
    public final PerElement<S, E, EdgeSide> edgeLabelSide = per("edgeLabelSide", edges, () -> EdgeSide.LEFT);
    /** Its pixels from the edge. Default: NaN, for half the sum of its font size and the edge's width. */
    public final NumberPerElement<S, E> edgeLabelDistance =
            automatic("edgeLabelDistance", edges, -UNBOUNDED, UNBOUNDED);
    /** Its fixed angle, in radians. Default: NaN, to follow the edge. */
    public final NumberPerElement<S, E> edgeLabelRotation =
            automatic("edgeLabelRotation", edges, -UNBOUNDED, UNBOUNDED);
    /** Whether labels that follow edges to the left are turned over to stay readable. Default: true. */
    public final ValueAttr<S, Boolean> edgeLabelUpright = value("edgeLabelUpright", true);
    /** A further shift. Default: none. */
    public final PerElement<S, E, Point> edgeLabelOffset = per("edgeLabelOffset", edges, () -> ZERO);
    /** Its color. Default: the theme's text color, black. */
    public final ColorPerElement<S, E> edgeLabelColor = colorPer("edgeLabelColor", edges, token(Theme.TEXT_COLOR));
    /** Its size in pixels. Default: the theme's, 14. */
    public final NumberPerElement<S, E> edgeLabelFontSize = sizePer("edgeLabelFontSize", edges, token(Theme.FONT_SIZE));

    /** Whether every edge is a plain segment, so that loops vanish. Default: false. */
    public final ValueAttr<S, Boolean> forceStraightEdges = value("forceStraightEdges", false);
    /**
     * How far to the left the middle of a bent edge lies, in data units; for parallel edges, a multiple of it. Default:
     * 0.1.
     */
    public final NumberPerElement<S, E> curveDistance = numberPer("curveDistance", edges, () -> 0.1);
    /**
     * Whether all edges of a 2D graph are bent, or none. Default: unset, for those that join the same nodes as another.
     */
    public final OptionalAttr<S, Boolean> curved = new OptionalAttr<>(this, "curved");
    /** The directions of an edge's ends. Default: {@link Tangents#NONE}. */
    public final PerElement<S, E, Tangents> tangents = per("tangents", edges, () -> Tangents.NONE);
    /** The points that an edge goes by. Default: none, for the layout's route. */
    public final PerElement<S, E, Points> waypoints = per("waypoints", edges, () -> Points.NONE);
    /**
     * The radius, in data units, of the corners between straight runs from one waypoint to the next. Default: NaN, for
     * a spline through them; in a layered layout, 0.5.
     */
    public final NumberPerElement<S, E> waypointRadius = kept(new NumberPerElement<>(
            this, "waypointRadius", edges, () -> Values.of(isLayered() ? 0.5 : Double.NaN), 0, UNBOUNDED, true));
    /** How far a loop reaches, in data units. Default: NaN, for half the way to the nearest neighbor, or 0.5. */
    public final NumberPerElement<S, E> selfEdgeSize = automatic("selfEdgeSize", edges, 0, UNBOUNDED);
    /** Its direction in x and y. Default: none, for the widest gap between the node's neighbors. */
    public final PerElement<S, E, Point> selfEdgeDirection = per("selfEdgeDirection", edges, () -> ZERO);
    /** Its opening angle in radians, up to 3. Default: NaN, for 0.7 of that gap and at most π/2. */
    public final NumberPerElement<S, E> selfEdgeWidth = automatic("selfEdgeWidth", edges, 0, 3);

    GraphStyle() {}

    /** Its columns stand for steps and not for distances, and its edges pass the nodes on the level. */
    final boolean isLayered() {
        return layout.get() instanceof LayeredLayout;
    }

    private Values<Number> fittingSizes() {
        double usual = token(Theme.MARKER_SIZE).get();
        if (!hasInnerLabels.get()) return Values.of(usual);
        Values<CharSequence> labels = innerLabel.values();
        Values<Double> fonts = innerLabelFontSize.numbers();
        return Values.generate(
                graph.get().vertices().size(),
                i -> labels.get(i).isEmpty()
                        ? usual
                        : RichText.of(labels.get(i)).extent(fonts.get(i)).length() + 0.1 * fonts.get(i));
    }

    private <A extends PerElement<S, ?, ?>> A kept(A attribute) {
        perElement.add(attribute);
        return attribute;
    }

    private <K, T> PerElement<S, K, T> per(String name, Elements<K> keys, Signal<T> fallback) {
        return kept(new PerElement<>(this, name, keys, () -> Values.of(fallback.get()), any -> {}));
    }

    private <K> ColorPerElement<S, K> colorPer(String name, Elements<K> keys, Signal<Color> fallback) {
        return kept(new ColorPerElement<>(this, name, keys, fallback));
    }

    private <K> NumberPerElement<S, K> sizePer(String name, Elements<K> keys, Signal<Double> fallback) {
        return bounded(name, keys, fallback, 0, UNBOUNDED);
    }

    private <K> NumberPerElement<S, K> numberPer(String name, Elements<K> keys, Signal<Double> fallback) {
        return bounded(name, keys, fallback, -UNBOUNDED, UNBOUNDED);
    }

    private <K> NumberPerElement<S, K> bounded(
            String name, Elements<K> keys, Signal<Double> fallback, double least, double most) {
        return kept(new NumberPerElement<>(this, name, keys, () -> Values.of(fallback.get()), least, most, false));
    }

    private <K> NumberPerElement<S, K> automatic(String name, Elements<K> keys, double least, double most) {
        return kept(new NumberPerElement<>(this, name, keys, () -> Values.of(Double.NaN), least, most, true));
    }
}
