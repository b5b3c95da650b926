package dev.plotwire.internal.scene;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.layout.internal.GridItem;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.SharedMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A figure's model, laid out for one viewer. Making one runs the user's tick functions. */
public final class FigureLayout {
    /** Labels depend on their boxes, and boxes on their labels. They hardly move after this many passes. */
    private static final int MOST_PASSES = 4;

    /** The passes that placed the blocks, the figure's size after each, and the blocks that called for a second. */
    private record Solution(List<LayoutPass> passes, List<Dimensions> sizes, Set<String> unsettled, boolean hasAxes) {}

    public final FigureModel model;
    public final Viewport viewport;
    /** The limits that the viewer sees, for each of an axis's rulers. */
    public final SharedMap<AxisBlock<?>, List<Interval>> limits;

    public final SharedMap<String, BlockNode> nodes;

    /** The nodes of all layers, with labels that are fitted to this layout. */
    public final SharedMap<String, LayerNode> layers;

    /** By the ids of the axes that have any, the nodes that differ from the model's. */
    private final Map<String, Map<String, LayerNode>> labels;

    private final Solution solution;

    /** Takes the last pass's models of all blocks or, if there is an earlier layout, of those that have changed. */
    private FigureLayout(
            FigureModel model,
            Viewport viewport,
            Solution solution,
            Map<String, BlockModel> blocks,
            @Nullable FigureLayout earlier) {
        this.model = model;
        this.viewport = viewport;
        this.solution = solution;
        Map<String, BlockNode> placed = new LinkedHashMap<>();
        Map<AxisBlock<?>, List<Interval>> seen = new LinkedHashMap<>();
        Map<String, Map<String, LayerNode>> fitted = new HashMap<>(earlier == null ? Map.of() : earlier.labels);
        blocks.forEach((id, block) -> {
            Rect box = solution.passes.get(solution.passes.size() - 1).drawnOf(id);
            placed.put(id, block.at(box, viewport));
            if (block instanceof AxisModel axis) {
                seen.put(axis.parts().axis(), axis.visibleLimits(box, viewport));
                Map<String, LayerNode> own = axis.fittedLabels(box, viewport);
                if (own.isEmpty()) fitted.remove(id);
                else fitted.put(id, own);
            }
        });
        labels = fitted;
        Map<String, LayerNode> changed = new HashMap<>();
        fitted.values().forEach(changed::putAll);
        layers = model.blocks().layers().nodes.replacing(changed);
        nodes = earlier == null ? SharedMap.of(placed) : earlier.nodes.replacing(placed);
        limits = earlier == null ? SharedMap.of(seen) : earlier.limits.replacing(seen);
    }

    /** Lays a figure out for a window of some size, which need not be the viewer's. */
    public static FigureLayout of(FigureModel model, Dimensions window, Viewport viewport) {
        Map<String, BlockModel> models = model.blocks().models();
        boolean hasAxes = models.values().stream().anyMatch(AxisModel.class::isInstance);
        var solution = new Solution(new ArrayList<>(), new ArrayList<>(), new HashSet<>(), hasAxes);
        Map<String, BlockModel> fitted = Map.of();
        Map<String, Rect> before = Map.of();
        while (true) {
            var pass = new LayoutPass(viewport, replaced(models, fitted), before);
            Dimensions size = arrange(model, window, pass);
            solution.passes.add(pass);
            solution.sizes.add(size);
            if (solution.passes.size() == MOST_PASSES || pass.drawn.equals(before)) break;
            fitted = pass.fit(models, size, solution.hasAxes);
            for (String id : models.keySet())
                if (solution.passes.size() == 1 && isUnsettled(id, models, fitted)) solution.unsettled.add(id);
            if (solution.unsettled.isEmpty()) break;
            before = pass.drawn;
        }
        return new FigureLayout(model, viewport, solution, replaced(models, fitted), null);
    }

    /**
     * Returns the layout of a later model, if no box moves. It repeats the passes for the changed blocks alone, so its
     * cost does not depend on how many others there are.
     */
    @SuppressWarnings("ReferenceEquality") // An unchanged structure is the same object, and comparing would visit all.
    Optional<FigureLayout> updatedFor(FigureModel next) {
        if (next.structure() != model.structure() || !next.sizing().equals(model.sizing())) return Optional.empty();
        Map<String, BlockModel> changed = next.changedSince(model).orElse(null);
        if (changed == null) return Optional.empty();
        Map<String, BlockModel> current = changed;
        for (int i = 0; i < solution.passes.size(); i++) {
            LayoutPass pass = solution.passes.get(i);
            if (!current.entrySet().stream().allMatch(block -> pass.holdsFor(block.getKey(), block.getValue())))
                return Optional.empty();
            Map<String, BlockModel> fitted = pass.fit(changed, solution.sizes.get(i), solution.hasAxes);
            Predicate<String> differs = id -> solution.unsettled.contains(id) != isUnsettled(id, changed, fitted);
            if (i == 0 && changed.keySet().stream().anyMatch(differs)) return Optional.empty();
            if (i + 1 < solution.passes.size()) current = replaced(changed, fitted);
        }
        return Optional.of(new FigureLayout(next, viewport, solution, current, this));
    }

    /** Returns the scene. Its primitives are whole where they are in memory, and blank where they have a source. */
    public Scene scene() {
        return new Scene(
                viewport.window(),
                solution.sizes.get(solution.sizes.size() - 1),
                model.look(),
                model.page(),
                model.structure().order(),
                nodes,
                layers,
                Scene.Replies.NONE,
                Scene.Audience.NONE,
                null);
    }

    private static boolean isUnsettled(String id, Map<String, BlockModel> models, Map<String, BlockModel> fitted) {
        return fitted.containsKey(id) || Objects.requireNonNull(models.get(id)).needsSecondPass();
    }

    private static Map<String, BlockModel> replaced(Map<String, BlockModel> models, Map<String, BlockModel> fitted) {
        Map<String, BlockModel> all = new LinkedHashMap<>(models);
        all.putAll(fitted);
        return all;
    }

    private static Dimensions arrange(FigureModel model, Dimensions window, LayoutPass pass) {
        Dimensions size = model.sizing().in(window);
        GridItem grid = model.structure().root().item(pass);
        if (model.sizing().fitToLayout()) {
            Dimensions tight = grid.tightSizeIn(Rect.of(size));
            size = new Dimensions(Math.ceil(tight.width() - 1e-6), Math.ceil(tight.height() - 1e-6));
        }
        grid.settle(Rect.of(size));
        model.structure().root().refine(pass);
        return size;
    }
}
