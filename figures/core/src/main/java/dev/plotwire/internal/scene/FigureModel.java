package dev.plotwire.internal.scene;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.blocks.BlankModel;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.ColorbarModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.blocks.WidgetModel;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.layers.Layers;
import dev.plotwire.layout.Block;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.SharedMap;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure at one moment, the same for all viewers. It reads no signal, so any thread may lay it out at any time.
 *
 * @param shared what outlives a model, and is common to all that one reader gives
 */
public record FigureModel(
        Figure figure,
        Sizing sizing,
        Scene.Look look,
        Scene.Page page,
        Structure structure,
        Blocks blocks,
        Map<Class<?>, Object> shared) {
    /** The size that the figure asks for. */
    record Sizing(OptionalDouble width, OptionalDouble height, boolean fitToLayout) {
        Dimensions in(Dimensions window) {
            double asked = width.orElse(window.width());
            double shrink = Math.min(1, window.width() / asked);
            return new Dimensions(
                    Math.max(1, Math.rint(asked * shrink)),
                    Math.max(1, Math.rint(height.isPresent() ? height.getAsDouble() * shrink : window.height())));
        }
    }

    /** The layout tree, and its blocks from back to front. New data leave it as it is. */
    record Structure(LayoutNode.GridNode root, Map<String, LayoutNode.Leaf> leaves, List<String> order) {
        static Structure of(LayoutNode.GridNode root) {
            Map<String, LayoutNode.Leaf> leaves = new LinkedHashMap<>();
            // Legends inside axes come last, above a second axis in the same cell.
            Stream.concat(root.leaves(), root.leaves().flatMap(leaf -> leaf.insets().stream()))
                    .forEachOrdered(leaf -> leaves.put(leaf.id(), leaf));
            return new Structure(root, leaves, List.copyOf(leaves.keySet()));
        }
    }

    /** The models of some blocks by their ids, the layers of all their plots, and the colorbars among them. */
    public record Blocks(
            Layers layers, SharedMap<String, BlockModel> models, SharedMap<String, ColorbarModel> colorbars) {
        static Blocks of(String id, BlockModel model) {
            return new Blocks(
                    model instanceof AxisModel axis ? axis.parts().layers() : Layers.NONE,
                    SharedMap.of(Map.of(id, model)),
                    SharedMap.of(model instanceof ColorbarModel bar ? Map.of(id, bar) : Map.of()));
        }

        static Blocks merge(List<Blocks> parts) {
            return new Blocks(
                    Layers.merge(parts.stream().map(Blocks::layers).toList()),
                    SharedMap.join(parts, Blocks::models),
                    SharedMap.join(parts, Blocks::colorbars));
        }
    }

    /** Returns this model with its widgets as they are at each moment, for when the rest cannot be read. */
    public Derived<FigureModel> withLiveWidgets() {
        return new Derived<>(() -> {
            Map<String, BlockModel> widgets = new HashMap<>();
            blocks.models.forEach((id, model) -> {
                if (model instanceof WidgetModel old) widgets.put(id, WidgetModel.read(old.widget(), look.fontSize()));
            });
            var live = new Blocks(blocks.layers, blocks.models.replacing(widgets), blocks.colorbars);
            return new FigureModel(figure, sizing, look, page, structure, live, shared);
        });
    }

    /**
     * Returns a scene for when the layout fails, in which the viewer can still use the widgets to undo the cause. It
     * has the rest of an earlier scene, or else nothing.
     */
    public Scene widgetsOver(@Nullable Scene earlier, Viewport viewport) {
        if (earlier != null) {
            Map<String, BlockNode> nodes = new HashMap<>(earlier.blocks());
            nodes.replaceAll((id, node) ->
                    blocks.models.get(id) instanceof WidgetModel widget ? widget.at(node.box(), viewport) : node);
            return earlier.with(nodes, earlier.layers());
        }
        Map<String, BlockModel> models = new HashMap<>(blocks.models);
        models.replaceAll((id, model) -> model instanceof WidgetModel ? model : new BlankModel());
        var widgets = new Blocks(Layers.NONE, SharedMap.of(models), SharedMap.of(Map.of()));
        return new FigureModel(figure, sizing, look, page, structure, widgets, new ConcurrentHashMap<>())
                .sceneFor(viewport);
    }

    /** Returns this figure as one that fills any window. */
    public FigureModel filling() {
        var free = new Sizing(OptionalDouble.empty(), OptionalDouble.empty(), sizing.fitToLayout);
        return new FigureModel(figure, free, look, page, structure, blocks, shared);
    }

    public FigureLayout layoutFor(Viewport viewport) {
        return FigureLayout.of(this, viewport.window(), viewport);
    }

    public Scene sceneFor(Viewport viewport) {
        return layoutFor(viewport).scene();
    }

    /** Returns the window in which the figure has the size that it asks for. */
    public Dimensions windowOr(Dimensions usual) {
        return new Dimensions(sizing.width.orElse(usual.width()), sizing.height.orElse(usual.height()));
    }

    public Set<String> viewKeys() {
        return blocks.models.values().stream()
                .flatMap(model -> model instanceof AxisModel axis ? axis.rulers().stream() : Stream.empty())
                .map(Ruler::viewKey)
                .collect(Collectors.toSet());
    }

    public Optional<String> idOf(Block<?> block) {
        return structure.leaves.values().stream()
                .filter(leaf -> leaf.block().equals(block))
                .map(LayoutNode.Leaf::id)
                .findFirst();
    }

    public Optional<Layer> layer(String id) {
        return Optional.ofNullable(blocks.layers.all.get(id));
    }

    public Optional<AxisModel> axis(String id) {
        return blocks.models.get(id) instanceof AxisModel axis ? Optional.of(axis) : Optional.empty();
    }

    public Optional<WidgetInternals> widget(String id) {
        return blocks.models.get(id) instanceof WidgetModel widget ? Optional.of(widget.internals()) : Optional.empty();
    }

    /** Returns the blocks that were read again and all that are linked to them, or nothing if blocks came or went. */
    Optional<Map<String, BlockModel>> changedSince(FigureModel earlier) {
        return blocks.models.replacedSince(earlier.blocks.models).map(changed -> {
            Set<String> ids = new HashSet<>(changed.keySet());
            for (Deque<String> toVisit = new ArrayDeque<>(ids); !toVisit.isEmpty(); ) {
                String id = toVisit.pop();
                for (FigureModel each : List.of(this, earlier))
                    Objects.requireNonNull(each.blocks.models.get(id)).linked().stream()
                            .filter(ids::add)
                            .forEach(toVisit::add);
            }
            if (ids.size() == changed.size()) return changed;
            // Linked axes widen their limits one after another, so their order counts.
            Map<String, BlockModel> linked = new LinkedHashMap<>(blocks.models);
            linked.keySet().retainAll(ids);
            return linked;
        });
    }
}
