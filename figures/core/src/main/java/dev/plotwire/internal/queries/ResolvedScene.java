package dev.plotwire.internal.queries;

import dev.plotwire.internal.scene.FigureLayout;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Rewriter;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.signals.internal.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A scene to save, in which all view queries have been answered. It also gives access to the plots, for their tooltips.
 */
public final class ResolvedScene {
    private final Scene scene;
    private final Map<String, Layer> layers;
    private final @Nullable Reading<?> reading;

    ResolvedScene(Scene scene, Map<String, Layer> layers, @Nullable Reading<?> reading) {
        this.scene = scene;
        this.layers = layers;
        this.reading = reading;
    }

    /**
     * Lays a figure out, and waits for its sources.
     *
     * @param isZoomable whether the scene keeps all the data that are in memory, and not only what its pixels can show
     * @param binningRatio the dots to a pixel by which density maps are binned. Finer bins hold fewer points, which
     *     changes the colors, so they do not follow a resolution that only keeps embedded pictures sharp.
     */
    public static ResolvedScene of(FigureModel model, Viewport viewport, boolean isZoomable, double binningRatio) {
        FigureLayout layout = model.layoutFor(viewport);
        List<ViewQuery> sharp = ViewQuery.allIn(layout, viewport.pixelRatio());
        List<ViewQuery> binned = ViewQuery.allIn(layout, binningRatio);
        Map<String, Layer> answered = new HashMap<>();
        for (int i = 0; i < sharp.size(); i++) {
            ViewQuery query = (sharp.get(i).layer().plots().get(0) instanceof DensityMap ? binned : sharp).get(i);
            if (isZoomable && query.reducer().hasWhole()) continue;
            answered.put(query.layer().id(), query.layer().showing(query.cache().await(query.reducer(), query.view())));
        }
        return new ResolvedScene(
                ViewQuery.sceneWith(layout, answered),
                model.blocks().layers().all.replacing(answered),
                null);
    }

    public Scene scene() {
        return scene;
    }

    /** Returns some blocks alone. */
    public ResolvedScene only(Set<String> ids) {
        return new ResolvedScene(scene.only(ids), layers, reading);
    }

    /**
     * Has tooltips tell of the data as they were when the model was read, however the program has changed them since.
     */
    public ResolvedScene from(Reading<FigureModel> ofModel) {
        return new ResolvedScene(scene, layers, ofModel);
    }

    /** Returns whether any of a layer's tooltips come from Java. */
    public boolean hasTexts(String id) {
        Layer layer = layer(id);
        return scene.page().inspector()
                && layer.node().about().inspectable()
                && (isDescribed(id)
                        || layer.plots().stream()
                                .anyMatch(plot -> plot.inspectorLabel.get().isPresent()));
    }

    /** Returns whether a layer's primitive does not hold the values that its tooltips tell. */
    public boolean isDescribed(String id) {
        Layer layer = layer(id);
        return (layer.reduced() != null && layer.reduced().description() != null)
                || layer.plots().stream()
                        .anyMatch(plot ->
                                PlotAccess.INTERNALS.of(plot).description().isPresent());
    }

    /** Runs a function on a layer. All that it reads is of one moment, and it can write to no signal. */
    public <R> R withLayer(String id, Function<Layer, R> function) {
        Supplier<R> task = () -> function.apply(layer(id));
        return reading != null ? reading.asThen(task) : Snapshot.readFor(this, task);
    }

    /** Returns a layer's plot as a user would know it, such as {@code BarPlot "Sales"}. */
    public String nameOf(String id) {
        LayerNode.About about = layer(id).node().about();
        return about.label().isEmpty() ? about.type() : about.type() + " \"" + about.label() + "\"";
    }

    /** Returns a sentence for each kind of function that runs for a live viewer, and not in a page. */
    public Set<String> functionsLeftBehind() {
        Set<String> sentences = new LinkedHashSet<>();
        List<EventKind> events = new ArrayList<>(scene.page().events());
        for (BlockNode node : scene.blocks().values()) {
            if (!(node instanceof BlockNode.AxisNode axis)) continue;
            events.addAll(axis.body().events());
            if (Rewriter.allPartsOf(axis).anyMatch(Ruler.RestTicks.class::isInstance))
                sentences.add(
                        "After a zoom or a pan, automatic ticks and labels take the place of an axis's tick functions.");
        }
        for (String id : scene.layers().keySet()) {
            Layer layer = layer(id);
            events.addAll(layer.node().about().events());
            if (layer.reduced() != null) sentences.add(nameOf(id) + " gains no detail after a zoom or a pan.");
            if (layer.plots().stream()
                    .anyMatch(plot -> plot.inspectorHover.get().isPresent()))
                sentences.add("The inspectorHover of " + nameOf(id) + " does not run.");
        }
        if (events.stream().anyMatch(kind -> kind != EventKind.INSPECT)) sentences.add("Listeners do not run.");
        return sentences;
    }

    private Layer layer(String id) {
        return Objects.requireNonNull(layers.get(id));
    }
}
