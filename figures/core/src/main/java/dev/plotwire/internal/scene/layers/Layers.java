package dev.plotwire.internal.scene.layers;

import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.scene.primitives.PixelExtents;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.bars.BarsPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.wire.SharedMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The layers of a plot, an axis or a figure, by their ids. It has no {@code equals}, which would visit them all. */
public final class Layers {
    public static final Layers NONE = merge(List.of());

    public final SharedMap<String, Layer> all;
    public final SharedMap<String, LayerNode> nodes;
    /** Those that are drawn anew for each view. */
    public final SharedMap<String, Layer> reduced;
    /** Those that draw texts. */
    public final SharedMap<String, Layer> texts;
    /** Those of them whose texts a plot places itself, so that the layout may move them. */
    public final SharedMap<String, Layer> labels;
    /** The room that markers and texts need along x and along y. */
    public final List<Overhangs> overhangs;

    private Layers(
            SharedMap<String, Layer> all,
            SharedMap<String, LayerNode> nodes,
            SharedMap<String, Layer> reduced,
            SharedMap<String, Layer> texts,
            SharedMap<String, Layer> labels,
            IntFunction<Stream<Overhangs>> along) {
        this.all = all;
        this.nodes = nodes;
        this.reduced = reduced;
        this.texts = texts;
        this.labels = labels;
        overhangs = List.of(Overhangs.merge(along.apply(0)), Overhangs.merge(along.apply(1)));
    }

    public static Layers read(Plot<?> plot, String axis, Ids ids, PlotContext context, PlotWarnings warnings) {
        List<Layer> layers = Layer.of(plot, axis, ids, context);
        warnings.log(plot, layers, context);
        return merge(
                layers.stream().map(layer -> of(layer, context.coordinates())).toList());
    }

    public static Layers merge(List<Layers> parts) {
        if (parts.size() == 1) return parts.get(0);
        return new Layers(
                SharedMap.join(parts, part -> part.all),
                SharedMap.join(parts, part -> part.nodes),
                SharedMap.join(parts, part -> part.reduced),
                SharedMap.join(parts, part -> part.texts),
                SharedMap.join(parts, part -> part.labels),
                d -> parts.stream().map(part -> part.overhangs.get(d)));
    }

    private static Layers of(Layer layer, CoordinateSystem coordinates) {
        RenderSettings settings = layer.node().renderSettings();
        List<Overhangs> own = !coordinates.isSolid() && settings.model() == null && settings.scaled()
                ? PixelExtents.of(layer.node().primitive(), coordinates)
                : List.of(Overhangs.NONE, Overhangs.NONE);
        IntPredicate counts = d -> (d == 0 ? settings.xUnits() : settings.yUnits()) == Units.DATA
                && layer.plots().stream().allMatch(each -> (d == 0 ? each.xAutoLimits : each.yAutoLimits).get());
        boolean hasTexts = layer.node().primitive() instanceof Primitive.TextNode text && text.elementCount() > 0;
        boolean hasLabels =
                hasTexts && layer.plots().stream().anyMatch(each -> each instanceof BarsPlot || each instanceof Pie);
        return new Layers(
                SharedMap.of(Map.of(layer.id(), layer)),
                SharedMap.of(Map.of(layer.id(), layer.node())),
                SharedMap.of(layer.reducer() == null ? Map.of() : Map.of(layer.id(), layer)),
                SharedMap.of(hasTexts ? Map.of(layer.id(), layer) : Map.of()),
                SharedMap.of(hasLabels ? Map.of(layer.id(), layer) : Map.of()),
                d -> counts.test(d) ? Stream.of(own.get(d)) : Stream.empty());
    }
}
