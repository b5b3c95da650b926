package dev.plotwire.internal.scene.axes;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.scene.layers.Ids;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.layers.Layers;
import dev.plotwire.internal.scene.layers.PlotWarnings;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.internal.support.Log;
import dev.plotwire.lights.Light;
import dev.plotwire.lights.Ssao;
import dev.plotwire.lights.internal.LightAccess;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Fold;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what all kinds of axis have in common, for one axis. It reads again only the plots that have changed. */
public final class AxisReader {
    public static final double TITLE_GAP = 4;

    /**
     * What a kind of axis adds to the attributes that all have.
     *
     * @param camera the attributes that end a viewer's own camera when they are set
     */
    public record Features(
            double titleGap,
            Gesture boxZoom,
            Gesture orbit,
            List<Attribute<?, ?>> camera,
            @Nullable Lighting lighting) {
        public static Features solid(Gesture orbit, List<Attribute<?, ?>> camera, List<Light> lights, Ssao ssao) {
            List<Lighting.Lamp> lamps =
                    lights.stream().map(LightAccess.LAMP::of).toList();
            var lighting = new Lighting(lamps, ssao.radius(), ssao.bias(), ssao.blur());
            return new Features(TITLE_GAP, Gesture.OFF, orbit, camera, lighting);
        }
    }

    private record Plots(PlotContext context, Signal<Layers> layers) {}

    private record Order(Layers layers, List<String> ids) {}

    public final Ids ids;
    public final BakeExtents bakeExtents;
    public final Signal<Double> fontSize;

    private final AxisBlock<?> axis;
    private final Map<Plot<?>, PlotWarnings> warnings = Collections.synchronizedMap(new WeakHashMap<>());
    private final AtomicBoolean hasWarned = new AtomicBoolean();
    private volatile @Nullable Plots plots;
    private volatile Order order = new Order(Layers.NONE, List.of());

    public AxisReader(AxisBlock<?> axis, Ids ids, BakeExtents bakeExtents, Signal<Double> fontSize) {
        this.axis = axis;
        this.ids = ids;
        this.bakeExtents = bakeExtents;
        this.fontSize = fontSize;
    }

    /** Takes the data along x, y and z. */
    public AxisParts read(CoordinateSystem coordinates, List<AxisData> data, Features features) {
        Layers layers = layersIn(new PlotContext(
                data.stream().map(AxisData::kind).toList(), coordinates, axis.clipPlanes.get(), bakeExtents));
        Rgba ink = Wire.rgba(axis.textColor.get());
        List<TextRun> subtitle = Wire.runs(axis.subtitle.get());
        var titleStyle = new TextStyle(axis.titleSize.get(), axis.titleBold.get(), ink);
        var heading = new BlockNode.Heading(
                new Caption(Wire.runs(axis.title.get()), titleStyle, subtitle.isEmpty() ? features.titleGap : 0),
                new Caption(subtitle, new TextStyle(fontSize.get(), false, ink), features.titleGap),
                axis.titleAlign.get());
        Optional<ZoneId> zone =
                axis instanceof CartesianAxis<?> cartesian ? cartesian.timeZone.get() : Optional.empty();
        var body = new BlockNode.AxisBody(
                orderOf(layers, coordinates.isSolid()),
                heading,
                Wire.rgba(axis.backgroundColor.get()),
                axis instanceof RuledAxis<?> ruled
                        ? new Stroke(ruled.spineWidth.get(), Wire.rgba(ruled.spineColor.get()))
                        : new Stroke(0, ink),
                new BlockNode.AllowedGestures(
                        freedom(axis.panGesture.get()),
                        freedom(axis.zoomGesture.get()),
                        freedom(features.boxZoom),
                        freedom(features.orbit),
                        axis.resetGesture.get()),
                AxisParts.keyOf(features.camera),
                features.lighting,
                Tree.of(axis).listeners.kinds(),
                data.stream().map(along -> along.namer(zone)).toList());
        return new AxisParts(axis, ids.of(axis), coordinates, layers, body);
    }

    public void warnOnce(String message) {
        if (!hasWarned.getAndSet(true)) Log.warn(message);
    }

    /** Plots take the context as a constant. As a signal it would make all of them stale whenever one has new data. */
    private Layers layersIn(PlotContext context) {
        Plots known = plots;
        if (known == null || !known.context.equals(context)) {
            Function<Plot<?>, Supplier<Layers>> readerOf = plot -> {
                PlotWarnings own = warnings.computeIfAbsent(plot, fresh -> new PlotWarnings());
                return () -> Layers.read(plot, ids.of(axis), ids, context, own);
            };
            known = new Plots(context, new Fold<>(axis::plots, readerOf, Layers::merge));
            plots = known;
        }
        return known.layers.get();
    }

    /** Returns the very same list as before unless the order has changed, so that the diff skips it. */
    private List<String> orderOf(Layers layers, boolean isSolid) {
        Order known = order;
        boolean holds = layers.all
                .replacedSince(known.layers.all)
                .filter(replaced -> replaced.values().stream()
                        .allMatch(layer -> Layer.FLAT_ORDER.compare(layer, known.layers.all.get(layer.id())) == 0))
                .isPresent();
        Stream<Layer> all = holds ? Stream.empty() : layers.all.values().stream();
        List<String> sorted = holds
                ? known.ids
                : (isSolid ? all : all.sorted(Layer.FLAT_ORDER)).map(Layer::id).toList();
        order = new Order(layers, sorted);
        return sorted;
    }

    private static BlockNode.Freedom freedom(Gesture gesture) {
        return BlockNode.Freedom.valueOf(gesture.name());
    }
}
