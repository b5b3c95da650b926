package dev.plotwire.internal.scene;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.layout.internal.GridItem;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** A figure at one moment, the same for all viewers. It reads no signal, so any thread may lay it out at any time. */
public final class FigureModel {
    /** What the figure asks for. */
    record Sizing(OptionalDouble width, OptionalDouble height, boolean fitToLayout) {}

    /** Labels depend on their boxes, and boxes on their labels. They hardly move after this many passes. */
    private static final int MOST_PASSES = 4;

    private final Figure figure;
    private final Sizing sizing;
    private final Scene.Page page;
    private final Scene.Look look;
    private final LayoutNode.Fork root;
    /** Back to front. */
    private final Map<String, LayoutNode.Leaf> blocks = new LinkedHashMap<>();

    private final Map<String, LayerNode> layers = new LinkedHashMap<>();
    private final Map<String, Layer> layersById = new HashMap<>();
    private final Set<String> viewKeys = new HashSet<>();

    private final ViewQueryCaches caches;

    FigureModel(
            Figure figure,
            Sizing sizing,
            Scene.Look look,
            Scene.Page page,
            LayoutNode.Fork root,
            ViewQueryCaches caches) {
        this.caches = caches;
        this.figure = figure;
        this.page = page;
        this.sizing = sizing;
        this.look = look;
        this.root = root;
        // Legends inside axes come last, above a second axis in the same cell.
        Stream.concat(root.leaves(), root.leaves().flatMap(leaf -> leaf.insets().stream()))
                .forEachOrdered(leaf -> blocks.put(leaf.id(), leaf));
        axes().forEachOrdered(axis -> {
            axis.rulers().forEach(ruler -> viewKeys.add(ruler.viewKey()));
            for (Layer layer : axis.parts().layers()) {
                layers.put(layer.id(), layer.node());
                layersById.put(layer.id(), layer);
            }
        });
        caches.keepOnly(id -> layer(id).map(Layer::reducer).isPresent());
    }

    /** Returns this model with its widgets as they are at each moment, for when the rest cannot be read. */
    public Derived<FigureModel> withLiveWidgets() {
        return new Derived<>(() -> new FigureModel(
                figure,
                sizing,
                look,
                page,
                root.withModels(model ->
                        model instanceof WidgetModel old ? WidgetModel.read(old.widget(), look.fontSize()) : model),
                caches));
    }

    /**
     * Solves the layout for one viewer, which runs the user's tick functions. The primitives are shared, not copied:
     * whole where they are in memory, and blank where they have a source.
     */
    public Scene sceneFor(Viewport viewport) {
        return sceneIn(viewport.window(), viewport);
    }

    /** Lays the figure out as for another window than the viewer's. */
    Scene sceneIn(Dimensions room, Viewport viewport) {
        var pass = new LayoutPass(viewport, Map.of(), Map.of());
        Dimensions size = arrange(room, pass);
        for (int count = 2; count <= MOST_PASSES; count++) {
            Map<String, BlockModel> fitted = pass.fit(blocks.values(), size);
            if (count == 2
                    && fitted.isEmpty()
                    && blocks.values().stream().noneMatch(leaf -> leaf.model().needsSecondPass())) break;
            Map<String, Rect> before = pass.drawn;
            pass = new LayoutPass(viewport, before, fitted);
            size = arrange(room, pass);
            if (pass.drawn.equals(before)) break;
        }
        Map<String, BlockNode> nodes = new LinkedHashMap<>();
        for (LayoutNode.Leaf leaf : blocks.values())
            nodes.put(leaf.id(), pass.modelOf(leaf).at(pass.drawnOf(leaf), viewport));
        return new Scene(
                viewport.window(),
                size,
                look,
                page,
                blockIds(),
                nodes,
                layers,
                Scene.Replies.NONE,
                Scene.Audience.NONE,
                null);
    }

    /**
     * Returns a scene to save, once its sources have answered.
     *
     * @param isZoomable whether it keeps all the data that are in memory, and not only what its pixels can show
     */
    public ResolvedScene finishedSceneFor(Viewport viewport, boolean isZoomable) {
        return finishedSceneFor(viewport, isZoomable, 1);
    }

    /**
     * Takes the dots to a pixel by which density maps are binned. Finer bins hold fewer points, which changes the
     * colors and the colorbar, so they do not follow a resolution that only serves to keep embedded pictures sharp.
     */
    public ResolvedScene finishedSceneFor(Viewport viewport, boolean isZoomable, double binningRatio) {
        Scene scene = sceneFor(viewport);
        List<ViewQuery> sharp = queriesIn(scene, viewport);
        List<ViewQuery> binned = queriesIn(scene, new Viewport(viewport.window(), binningRatio, viewport.limits()));
        Map<String, Layer> answered = new HashMap<>();
        for (int i = 0; i < sharp.size(); i++) {
            ViewQuery query = (sharp.get(i).layer().plots().get(0) instanceof DensityMap ? binned : sharp).get(i);
            if (isZoomable && query.reducer().hasWhole()) continue;
            answered.put(query.layer().id(), query.layer().showing(query.cache().await(query.reducer(), query.view())));
        }
        Map<String, Layer> all = new HashMap<>(layersById);
        all.putAll(answered);
        return new ResolvedScene(showing(scene, answered, viewport), all, null);
    }

    List<ViewQuery> queriesIn(Scene scene, Viewport viewport) {
        List<ViewQuery> queries = new ArrayList<>();
        Viewport seen = viewport.orAsIn(scene);
        axes().forEachOrdered(axis -> {
            for (Layer layer : axis.parts().layers()) {
                if (layer.reducer() == null) continue;
                Rect box = Objects.requireNonNull(
                                scene.blocks().get(axis.parts().id()))
                        .box();
                queries.add(ViewQuery.of(layer, layer.reducer(), caches.of(layer.id()), axis, box, seen));
            }
        });
        return queries;
    }

    /** Puts layers that were drawn for a view into its scene, and fits their colorbars to them. */
    Scene showing(Scene scene, Map<String, Layer> answered, Viewport viewport) {
        if (answered.isEmpty()) return scene;
        Map<String, LayerNode> all = new LinkedHashMap<>(layers);
        answered.forEach((id, layer) -> all.put(id, layer.node()));
        Map<String, BlockNode> nodes = new LinkedHashMap<>(scene.blocks());
        nodes.replaceAll((id, node) -> block(id, ColorbarModel.class)
                .flatMap(bar -> Optional.ofNullable(answered.get(bar.follows()))
                        .map(Layer::reduced)
                        .map(ViewDrawing::key)
                        .map(bar::fittedTo))
                .map(bar -> bar.at(node.box(), viewport))
                .orElse(node));
        return scene.with(nodes).withLayers(all);
    }

    /** Returns the elements in a selection's box, of a plot of which the viewer has only some. */
    BitSet elementsWithin(Layer layer, ViewReducer reducer, ClientMessage.Selected box) {
        RenderSettings renderSettings = layer.node().renderSettings();
        return block(box.axis(), FlatAxisModel.class)
                .filter(axis -> ViewQuery.canFollow(renderSettings))
                .map(axis -> reducer.elementsWithin(
                        ViewQuery.beforeModel(
                                renderSettings,
                                0,
                                axis.x().ruler.scale(),
                                Interval.between(box.from().x(), box.to().x())),
                        ViewQuery.beforeModel(
                                renderSettings,
                                1,
                                axis.y().ruler.scale(),
                                Interval.between(box.from().y(), box.to().y()))))
                .orElseGet(BitSet::new);
    }

    /** Returns the window in which the figure has the size that it asks for. */
    public Dimensions windowOr(Dimensions usual) {
        return new Dimensions(sizing.width.orElse(usual.width()), sizing.height.orElse(usual.height()));
    }

    /** Returns this figure as one that fills any window. */
    public FigureModel filling() {
        return new FigureModel(
                figure,
                new Sizing(OptionalDouble.empty(), OptionalDouble.empty(), sizing.fitToLayout),
                look,
                page,
                root,
                caches);
    }

    public boolean hasViewKey(String key) {
        return viewKeys.contains(key);
    }

    /** Returns, per axis, the limits in a scene that this model gave. */
    public Map<RuledAxis<?>, List<Interval>> limitsIn(Scene scene, Viewport viewport) {
        Map<RuledAxis<?>, List<Interval>> limits = new HashMap<>();
        Viewport seen = viewport.orAsIn(scene);
        axes().forEach(model -> {
            BlockNode node = scene.blocks().get(model.parts().id());
            if (node != null && model.parts().axis() instanceof RuledAxis<?> axis)
                limits.put(axis, model.visibleLimits(node.box(), seen));
        });
        return limits;
    }

    /** Returns them back to front. */
    List<String> blockIds() {
        return List.copyOf(blocks.keySet());
    }

    Figure figure() {
        return figure;
    }

    Optional<Layer> layer(String id) {
        return Optional.ofNullable(layersById.get(id));
    }

    public Optional<AxisBlock<?>> axis(String id) {
        return block(id, AxisModel.class).map(model -> model.parts().axis());
    }

    Optional<WidgetInternals> widget(String id) {
        return block(id, WidgetModel.class).map(WidgetModel::internals);
    }

    private <M> Optional<M> block(String id, Class<M> type) {
        return Optional.ofNullable(blocks.get(id))
                .map(LayoutNode.Leaf::model)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private Stream<AxisModel> axes() {
        return blocks.values().stream()
                .map(LayoutNode.Leaf::model)
                .filter(AxisModel.class::isInstance)
                .map(AxisModel.class::cast);
    }

    private Dimensions arrange(Dimensions room, LayoutPass pass) {
        Dimensions size = sizeIn(room);
        GridItem grid = root.item(pass);
        if (sizing.fitToLayout) {
            Dimensions tight = grid.tightSizeIn(Rect.of(size));
            size = new Dimensions(Math.ceil(tight.width() - 1e-6), Math.ceil(tight.height() - 1e-6));
        }
        grid.settle(Rect.of(size));
        root.refine(pass);
        return size;
    }

    private Dimensions sizeIn(Dimensions window) {
        double width = sizing.width.orElse(window.width());
        double shrink = Math.min(1, window.width() / width);
        return new Dimensions(
                Math.max(1, Math.rint(width * shrink)),
                Math.max(
                        1,
                        Math.rint(sizing.height.isPresent() ? sizing.height.getAsDouble() * shrink : window.height())));
    }
}
