package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.hatches.internal.WidgetWorkings;
import dev.plotwire.layout.internal.GridItem;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.primitives.internal.Detail;
import dev.plotwire.primitives.internal.Detailed;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Staging;
import dev.plotwire.signals.internal.Derived;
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
    private final Branch.Fork root;
    /** Back to front. */
    private final Map<String, Branch.Leaf> blocks = new LinkedHashMap<>();

    private final Map<String, LayerNode> layers = new LinkedHashMap<>();
    private final Map<String, Layer> layersById = new HashMap<>();
    private final Set<String> viewKeys = new HashSet<>();

    private final Feeds feeds;

    FigureModel(Figure figure, Sizing sizing, Scene.Look look, Scene.Page page, Branch.Fork root, Feeds feeds) {
        this.feeds = feeds;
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
        feeds.keepOnly(id -> layer(id).map(Layer::detail).isPresent());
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
                feeds));
    }

    /**
     * Solves the layout for one viewer, which runs the user's tick functions. The primitives are shared, not copied:
     * whole where they are in memory, and blank where they have a source.
     */
    public Scene sceneFor(Viewpoint viewpoint) {
        return sceneIn(viewpoint.window(), viewpoint);
    }

    /** Lays the figure out as for another window than the viewer's. */
    Scene sceneIn(Dimensions room, Viewpoint viewpoint) {
        var arranging = new Arranging(viewpoint, Map.of(), Map.of());
        Dimensions size = arrange(room, arranging);
        for (int pass = 2; pass <= MOST_PASSES; pass++) {
            Map<String, BlockModel> fitted = arranging.fit(blocks.values(), size);
            if (pass == 2
                    && fitted.isEmpty()
                    && blocks.values().stream().noneMatch(leaf -> leaf.model().needsSecondPass())) break;
            Map<String, Rect> before = arranging.drawn;
            arranging = new Arranging(viewpoint, before, fitted);
            size = arrange(room, arranging);
            if (arranging.drawn.equals(before)) break;
        }
        Map<String, BlockNode> nodes = new LinkedHashMap<>();
        for (Branch.Leaf leaf : blocks.values())
            nodes.put(leaf.id(), arranging.modelOf(leaf).at(arranging.drawnOf(leaf), viewpoint));
        return new Scene(
                viewpoint.window(),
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
    public FinishedScene finishedSceneFor(Viewpoint viewpoint, boolean isZoomable) {
        return finishedSceneFor(viewpoint, isZoomable, 1);
    }

    /**
     * Takes the dots to a pixel by which density maps are binned. Finer bins hold fewer points, which changes the
     * colors and the colorbar, so they do not follow a resolution that only serves to keep embedded pictures sharp.
     */
    public FinishedScene finishedSceneFor(Viewpoint viewpoint, boolean isZoomable, double binningRatio) {
        Scene scene = sceneFor(viewpoint);
        List<Question> sharp = questionsIn(scene, viewpoint);
        List<Question> binned = questionsIn(scene, new Viewpoint(viewpoint.window(), binningRatio, viewpoint.limits()));
        Map<String, Layer> answered = new HashMap<>();
        for (int i = 0; i < sharp.size(); i++) {
            Question question = (sharp.get(i).layer().plots().get(0) instanceof DensityMap ? binned : sharp).get(i);
            if (isZoomable && question.detail().hasWhole()) continue;
            answered.put(
                    question.layer().id(),
                    question.layer().showing(question.feed().await(question.detail(), question.view())));
        }
        Map<String, Layer> all = new HashMap<>(layersById);
        all.putAll(answered);
        return new FinishedScene(showing(scene, answered, viewpoint), all, null);
    }

    List<Question> questionsIn(Scene scene, Viewpoint viewpoint) {
        List<Question> questions = new ArrayList<>();
        Viewpoint seen = viewpoint.orAsIn(scene);
        axes().forEachOrdered(axis -> {
            for (Layer layer : axis.parts().layers()) {
                if (layer.detail() == null) continue;
                Rect box = Objects.requireNonNull(
                                scene.blocks().get(axis.parts().id()))
                        .box();
                questions.add(Question.of(layer, layer.detail(), feeds.of(layer.id()), axis, box, seen));
            }
        });
        return questions;
    }

    /** Puts layers that were drawn for a view into its scene, and fits their colorbars to them. */
    Scene showing(Scene scene, Map<String, Layer> answered, Viewpoint viewpoint) {
        if (answered.isEmpty()) return scene;
        Map<String, LayerNode> all = new LinkedHashMap<>(layers);
        answered.forEach((id, layer) -> all.put(id, layer.node()));
        Map<String, BlockNode> nodes = new LinkedHashMap<>(scene.blocks());
        nodes.replaceAll((id, node) -> block(id, ColorbarModel.class)
                .flatMap(bar -> Optional.ofNullable(answered.get(bar.follows()))
                        .map(Layer::detailed)
                        .map(Detailed::key)
                        .map(bar::fittedTo))
                .map(bar -> bar.at(node.box(), viewpoint))
                .orElse(node));
        return scene.with(nodes).withLayers(all);
    }

    /** Returns the elements in a selection's box, of a plot of which the viewer has only some. */
    BitSet elementsWithin(Layer layer, Detail detail, ClientMessage.Selected box) {
        Staging staging = layer.node().staging();
        return block(box.axis(), FlatAxisModel.class)
                .filter(axis -> Question.canFollow(staging))
                .map(axis -> detail.elementsWithin(
                        Question.beforeModel(
                                staging,
                                0,
                                axis.x().ruler.scale(),
                                Interval.between(box.from().x(), box.to().x())),
                        Question.beforeModel(
                                staging,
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
                feeds);
    }

    public boolean hasViewKey(String key) {
        return viewKeys.contains(key);
    }

    /** Returns, per axis, the limits in a scene that this model gave. */
    public Map<RuledAxis<?>, List<Interval>> limitsIn(Scene scene, Viewpoint viewpoint) {
        Map<RuledAxis<?>, List<Interval>> limits = new HashMap<>();
        Viewpoint seen = viewpoint.orAsIn(scene);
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

    Optional<WidgetWorkings> widget(String id) {
        return block(id, WidgetModel.class).map(WidgetModel::workings);
    }

    private <M> Optional<M> block(String id, Class<M> type) {
        return Optional.ofNullable(blocks.get(id))
                .map(Branch.Leaf::model)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private Stream<AxisModel> axes() {
        return blocks.values().stream()
                .map(Branch.Leaf::model)
                .filter(AxisModel.class::isInstance)
                .map(AxisModel.class::cast);
    }

    private Dimensions arrange(Dimensions room, Arranging arranging) {
        Dimensions size = sizeIn(room);
        GridItem grid = root.item(arranging);
        if (sizing.fitToLayout) {
            Dimensions tight = grid.tightSizeIn(Rect.of(size));
            size = new Dimensions(Math.ceil(tight.width() - 1e-6), Math.ceil(tight.height() - 1e-6));
        }
        grid.settle(Rect.of(size));
        root.refine(arranging);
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
