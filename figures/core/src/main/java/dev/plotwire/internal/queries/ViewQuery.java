package dev.plotwire.internal.queries;

import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.AutoLimits;
import dev.plotwire.internal.scene.FigureLayout;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A request for the part of a large plot that is in view, at the resolution of one viewer or one export. */
public record ViewQuery(Layer layer, ViewReducer reducer, ViewQueryCache cache, AxisModel axis, View view) {
    /** The most dots along a side that are asked for. */
    private static final int MOST_DOTS = 16_384;

    /** Returns a query for each such plot, at some dots to a pixel of the layout. */
    static List<ViewQuery> allIn(FigureLayout layout, double pixelRatio) {
        ViewQueryCaches caches = ViewQueryCaches.of(layout.model);
        return layout.model.blocks().layers().reduced.values().stream()
                .map(layer -> of(layer, caches.of(layer.id()), layout, pixelRatio))
                .toList();
    }

    /**
     * Returns a layout's scene with the layers that were drawn for its view, and with their colorbars fitted to them.
     */
    static Scene sceneWith(FigureLayout layout, Map<String, Layer> answered) {
        if (answered.isEmpty()) return layout.scene();
        Map<String, BlockNode> bars = new HashMap<>();
        layout.model.blocks().colorbars().forEach((id, bar) -> {
            Rect box = Objects.requireNonNull(layout.nodes.get(id)).box();
            Optional<ViewDrawing> drawn =
                    Optional.ofNullable(answered.get(bar.follows())).map(Layer::reduced);
            drawn.map(ViewDrawing::key)
                    .ifPresent(key -> bars.put(id, bar.following(key).at(box, layout.viewport)));
        });
        Map<String, LayerNode> layers = answered.values().stream().collect(Collectors.toMap(Layer::id, Layer::node));
        return layout.scene().with(layout.nodes.replacing(bars), layout.layers.replacing(layers));
    }

    private static ViewQuery of(Layer layer, ViewQueryCache cache, FigureLayout layout, double pixelRatio) {
        ViewReducer reducer = Objects.requireNonNull(layer.reducer());
        AxisModel axis = layout.model.axis(layer.axis()).orElseThrow();
        Rect box = Objects.requireNonNull(layout.nodes.get(layer.axis())).box();
        List<Interval> limits =
                Objects.requireNonNull(layout.limits.get(axis.parts().axis()));
        IntFunction<View.Side> side = d -> {
            int dots = (int) Math.max(
                    1, Math.min(MOST_DOTS, Math.rint((d == 0 ? box.width() : box.height()) * pixelRatio)));
            if (!follows(layer, axis)) {
                Points extent = ((ViewSource<?>) reducer.source()).extent();
                ChunkedArray ends = GeometryAccess.VALUES.of(d == 0 ? extent.x() : extent.y());
                Interval whole = AutoLimits.of(Range.AUTOMATIC, ends.extent(), 0, new Interval(0, 1));
                return new View.Side(whole.low(), whole.high(), dots, Scale.IDENTITY);
            }
            ScaleRule rule = axis.rulers().get(d).scale();
            Interval own = beforeModel(layer.node().renderSettings(), d, rule, limits.get(d));
            return new View.Side(own.low(), own.high(), dots, axis.scale(d));
        };
        return new ViewQuery(
                layer, reducer, cache, axis, reducer.viewFor(new View(side.apply(0), side.apply(1)), pixelRatio));
    }

    /** Returns a plot's elements in a selection's box, also those that the viewer was not sent. */
    public static BitSet elementsWithin(Layer layer, AxisModel axis, Vec3 from, Vec3 to) {
        if (layer.reducer() == null || !follows(layer, axis)) return new BitSet();
        RenderSettings settings = layer.node().renderSettings();
        CoordinateSystem system = axis.parts().coordinates();
        IntFunction<Interval> side =
                d -> beforeModel(settings, d, system.scale(d), Interval.between(from.get(d), to.get(d)));
        return layer.reducer().elementsWithin(side.apply(0), side.apply(1));
    }

    /** Returns whether the axis's limits tell which of the plot's x and y are in view. */
    private static boolean follows(Layer layer, AxisModel axis) {
        return axis.parts().coordinates().isRectangular()
                && layer.node().renderSettings().keepsDirections();
    }

    /** Returns the data that a plot's stretch and shift bring to some limits. */
    private static Interval beforeModel(RenderSettings renderSettings, int d, ScaleRule rule, Interval limits) {
        List<Double> model = renderSettings.model();
        if (model == null || (model.get(5 * d) == 1 && model.get(4 * d + 3) == 0)) return limits;
        DoubleUnaryOperator back =
                value -> Scales.inverse(rule, (Scales.forward(rule, value) - model.get(4 * d + 3)) / model.get(5 * d));
        double one = back.applyAsDouble(limits.low());
        double other = back.applyAsDouble(limits.high());
        return AutoLimits.drawable(Math.min(one, other), Math.max(one, other));
    }

    ViewQueryCache.Key key() {
        return new ViewQueryCache.Key(reducer.source(), view);
    }
}
