package dev.plotwire.internal.scene;

import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Box;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.internal.support.Log;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Placement;
import dev.plotwire.layout.internal.CellFit;
import dev.plotwire.layout.internal.Dimension;
import dev.plotwire.layout.internal.TrackPlan;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.widgets.SliderGrid;
import dev.plotwire.widgets.Widget;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads one figure into models. Each block and each plot is read again only after something of its own changed. */
public final class FigureReader {
    private final Figure figure;
    private final BakeExtents bakeExtents;
    private final Ids ids = new Ids();
    private final ViewQueryCaches caches = new ViewQueryCaches();
    private final Derived<FigureModel> model;

    public FigureReader(Figure figure) {
        this(figure, BakeExtents.NONE);
    }

    public FigureReader(Figure figure, BakeExtents bakeExtents) {
        this.figure = figure;
        this.bakeExtents = bakeExtents;
        Supplier<LayoutNode> root = readerOf(figure.grid());
        model = new Derived<>(() -> new FigureModel(
                figure,
                new FigureModel.Sizing(figure.width.get(), figure.height.get(), figure.fitToLayout.get()),
                look(),
                page(),
                (LayoutNode.Fork) root.get(),
                caches));
    }

    /** Returns the figure as it is at each moment. Reading throws what a bound signal threw. */
    public Derived<FigureModel> model() {
        return model;
    }

    /** Returns the ids under which a block and all blocks inside it are in a scene, if they are in this figure. */
    public Stream<String> idsOf(Block<?> block) {
        if (block instanceof SliderGrid sliders) return idsOf(sliders.grid());
        if (block instanceof Grid grid) return grid.children().stream().flatMap(child -> idsOf(child.block()));
        return Stream.concat(
                        Stream.of(block), block instanceof AxisBlock<?> axis ? axis.legends().stream() : Stream.empty())
                .map(ids::of);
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

    private Supplier<LayoutNode> readerOf(Block<?> block) {
        if (block instanceof SliderGrid sliders) return readerOf(sliders.grid());
        if (block instanceof Grid grid) {
            var children = new Memo<Block<?>, LayoutNode>(this::readerOf);
            return () -> new LayoutNode.Fork(
                    TrackPlan.of(grid, Dimension.ACROSS),
                    TrackPlan.of(grid, Dimension.DOWN),
                    grid.children(),
                    children.only(grid.children().stream().map(Placement::block).toList()));
        }
        Supplier<BlockModel> reader = block instanceof AxisBlock<?> axis ? axisReader(axis) : () -> readOther(block);
        return () -> leaf(block, reader.get());
    }

    private LayoutNode.Leaf leaf(Block<?> block, BlockModel read) {
        return new LayoutNode.Leaf(
                ids.of(block), CellFit.of(block, Dimension.ACROSS), CellFit.of(block, Dimension.DOWN), read);
    }

    private Supplier<BlockModel> axisReader(AxisBlock<?> axis) {
        Signal<PlotContext> context = Signal.computed(() -> AxisData.contextOf(axis, bakeExtents));
        var plots = new Memo<Plot<?>, PlotModel>(plot -> {
            var warnings = new PlotWarnings();
            return () -> PlotModel.read(plot, ids, context.get(), warnings);
        });
        var hasWarned = new AtomicBoolean();
        Consumer<String> warnOnce = message -> {
            if (!hasWarned.getAndSet(true)) Log.warn(message);
        };
        return () -> {
            // Read also without plots, or it would hold on to the last ones.
            boolean isSolid = context.get().isSolid();
            List<PlotModel> read = plots.only(axis.plots());
            Stream<Layer> layers = read.stream().flatMap(plot -> plot.layers().stream());
            AxisParts parts = AxisParts.read(
                    axis,
                    ids.of(axis),
                    (isSolid ? layers : layers.sorted(Layer.FLAT_ORDER)).toList(),
                    axis.legends().stream()
                            .map(legend -> leaf(legend, readOther(legend)))
                            .toList(),
                    fontSize());
            if (axis instanceof Axis flat) return FlatAxisModel.read(flat, parts, read, ids, bakeExtents);
            if (axis instanceof Axis3 box) return BoxAxisModel.read(box, parts, ids, bakeExtents);
            return axis instanceof Scene3 scene
                    ? FreeSceneModel.read(scene, parts, bakeExtents)
                    : PolarAxisModel.read((PolarAxis) axis, parts, bakeExtents, warnOnce);
        };
    }

    private BlockModel readOther(Block<?> block) {
        if (block instanceof Widget<?> widget) return WidgetModel.read(widget, fontSize());
        if (block instanceof Label label) return LabelModel.read(label);
        if (block instanceof Box box) return BoxModel.read(box);
        if (block instanceof Legend legend) return new LegendModel(legend, ids);
        if (block instanceof Colorbar bar) return ColorbarModel.read(bar, ids, bakeExtents);
        throw new IllegalArgumentException(
                "Plotwire cannot draw a " + block + ". Compose its own blocks in a Grid instead.");
    }
}
