package dev.plotwire.internal.scene;

import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.layers.Ids;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.internal.CellFit;
import dev.plotwire.layout.internal.Dimension;
import dev.plotwire.layout.internal.TrackPlan;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.signals.internal.Fold;
import dev.plotwire.widgets.SliderGrid;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads one figure into models. Each block and each plot is read again only after something of its own changed. */
public final class FigureReader {
    private final Figure figure;
    private final Ids ids = new Ids();
    private final Derived<FigureModel> model;

    public FigureReader(Figure figure) {
        this(figure, BakeExtents.NONE);
    }

    public FigureReader(Figure figure, BakeExtents bakeExtents) {
        this.figure = figure;
        var readers = new BlockReaders(ids, bakeExtents, this::fontSize);
        Signal<FigureModel.Structure> structure =
                Signal.computed(() -> FigureModel.Structure.of(gridOf(figure.grid())));
        var blocks = new Fold<Block<?>, FigureModel.Blocks>(
                () -> structure.get().leaves().values().stream()
                        .map(LayoutNode.Leaf::block)
                        .toList(),
                block -> {
                    Supplier<BlockModel> reader = readers.of(block);
                    return () -> FigureModel.Blocks.of(ids.of(block), reader.get());
                },
                FigureModel.Blocks::merge);
        Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
        model = new Derived<>(() -> {
            var sizing = new FigureModel.Sizing(figure.width.get(), figure.height.get(), figure.fitToLayout.get());
            return new FigureModel(figure, sizing, look(), page(), structure.get(), blocks.get(), shared);
        });
    }

    /** Returns the figure as it is at each moment. Reading throws what a bound signal threw. */
    public Derived<FigureModel> model() {
        return model;
    }

    /** Returns the ids under which a block and all blocks inside it are in a scene, if they are in this figure. */
    public Stream<String> idsOf(Block<?> block) {
        return nodeOf(block)
                .leaves()
                .flatMap(leaf -> Stream.concat(Stream.of(leaf), leaf.insets().stream()))
                .map(LayoutNode.Leaf::id);
    }

    private Scene.Look look() {
        Theme theme = figure.theme.get();
        return new Scene.Look(
                Wire.rgba(figure.backgroundColor.get()),
                Wire.rgba(theme.get(Theme.TEXT_COLOR)),
                Wire.rgba(theme.get(Theme.ACCENT_COLOR)),
                fontSize());
    }

    private Scene.Page page() {
        return new Scene.Page(
                figure.title.get().toString(),
                figure.description.get().toString(),
                figure.toolbarVisible.get(),
                figure.inspectable.get(),
                Scene.DragTool.valueOf(figure.dragMode.get().name()),
                Tree.of(figure).listeners.kinds());
    }

    private double fontSize() {
        return figure.theme.get().get(Theme.FONT_SIZE);
    }

    private LayoutNode nodeOf(Block<?> block) {
        if (block instanceof SliderGrid sliders) return gridOf(sliders.grid());
        return block instanceof Grid grid ? gridOf(grid) : leafOf(block);
    }

    private LayoutNode.GridNode gridOf(Grid grid) {
        return new LayoutNode.GridNode(
                TrackPlan.of(grid, Dimension.ACROSS),
                TrackPlan.of(grid, Dimension.DOWN),
                grid.children(),
                grid.children().stream().map(child -> nodeOf(child.block())).toList());
    }

    private LayoutNode.Leaf leafOf(Block<?> block) {
        List<Legend> legends = block instanceof AxisBlock<?> axis ? axis.legends() : List.of();
        List<LayoutNode.Leaf> insets = legends.stream().map(this::leafOf).toList();
        return new LayoutNode.Leaf(
                block, ids.of(block), CellFit.of(block, Dimension.ACROSS), CellFit.of(block, Dimension.DOWN), insets);
    }
}
