package dev.plotwire.internal.scene;

import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.limits.AutoLimits;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** What one viewer, or one export, needs of a plot that is drawn anew for each view. */
record ViewQuery(Layer layer, ViewReducer reducer, ViewQueryCache cache, AxisModel axis, View view) {
    /** The most dots along a side that are asked for. */
    private static final int MOST_DOTS = 16_384;

    static ViewQuery of(
            Layer layer, ViewReducer reducer, ViewQueryCache cache, AxisModel axis, Rect box, Viewport viewport) {
        List<Interval> limits = axis.visibleLimits(box, viewport);
        IntFunction<View.Side> side = d -> {
            int dots = (int) Math.max(
                    1, Math.min(MOST_DOTS, Math.rint((d == 0 ? box.width() : box.height()) * viewport.pixelRatio())));
            if (!(axis instanceof FlatAxisModel flat && canFollow(layer.node().renderSettings()))) {
                Points extent = ((ViewSource<?>) reducer.source()).extent();
                Interval whole = AutoLimits.of(
                        Range.AUTOMATIC,
                        GeometryAccess.VALUES
                                .of(d == 0 ? extent.x() : extent.y())
                                .extent(),
                        0,
                        new Interval(0, 1));
                return new View.Side(whole.low(), whole.high(), dots, Scale.IDENTITY);
            }
            ScaleRule rule = axis.rulers().get(d).scale();
            Interval own = beforeModel(layer.node().renderSettings(), d, rule, limits.get(d));
            return new View.Side(own.low(), own.high(), dots, flat.scales().get(d));
        };
        return new ViewQuery(
                layer,
                reducer,
                cache,
                axis,
                reducer.viewFor(new View(side.apply(0), side.apply(1)), viewport.pixelRatio()));
    }

    /** Returns whether the limits of a flat axis tell which of a plot's x and y are in view. */
    static boolean canFollow(RenderSettings renderSettings) {
        List<Double> model = renderSettings.model();
        return renderSettings.scaled()
                && renderSettings.xUnits() == Units.DATA
                && renderSettings.yUnits() == Units.DATA
                && (model == null
                        || (model.get(1) == 0 && model.get(4) == 0 && model.get(0) != 0 && model.get(5) != 0));
    }

    /** Returns the data that a plot's stretch and shift bring to some limits. */
    static Interval beforeModel(RenderSettings renderSettings, int d, ScaleRule rule, Interval limits) {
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
