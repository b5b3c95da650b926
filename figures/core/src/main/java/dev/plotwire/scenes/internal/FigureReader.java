package dev.plotwire.scenes.internal;

import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Placement;
import dev.plotwire.layout.internal.Dimension;
import dev.plotwire.layout.internal.Fit;
import dev.plotwire.layout.internal.TrackPlan;
import dev.plotwire.plots.Plot;
import dev.plotwire.primitives.internal.Wire;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.widgets.Slider;
import java.util.List;
import java.util.function.Supplier;

/** Reads one figure into models. Each block and each plot is read again only after something of its own changed. */
public final class FigureReader {
    private final Figure figure;
    private final Ids ids = new Ids();
    private final Derived<FigureModel> model;

    public FigureReader(Figure figure) {
        this.figure = figure;
        Supplier<Branch> root = readerOf(figure.grid());
        model = new Derived<>(() -> new FigureModel(figure.width.get(), figure.height.get(), look(), root.get()));
    }

    /** Returns the figure as it is at each moment. Reading throws what a bound signal threw. */
    public Derived<FigureModel> model() {
        return model;
    }

    private Scene.Look look() {
        Theme theme = figure.theme.get();
        return new Scene.Look(
                Wire.rgba(figure.backgroundColor.get()),
                Wire.rgba(theme.get(Theme.TEXT_COLOR)),
                Wire.rgba(theme.get(Theme.ACCENT_COLOR)),
                theme.get(Theme.FONT_SIZE));
    }

    private Supplier<Branch> readerOf(Block<?> block) {
        if (block instanceof Grid grid) {
            var children = new Memo<Block<?>, Branch>(this::readerOf);
            return () -> new Branch.Fork(
                    TrackPlan.of(grid, Dimension.ACROSS),
                    TrackPlan.of(grid, Dimension.DOWN),
                    grid.children(),
                    children.only(grid.children().stream().map(Placement::block).toList()));
        }
        Supplier<BlockModel> reader = block instanceof AxisBlock<?> axis ? axisReader(axis) : () -> readOther(block);
        return () -> new Branch.Leaf(
                ids.of(block), Fit.of(block, Dimension.ACROSS), Fit.of(block, Dimension.DOWN), reader.get());
    }

    private Supplier<BlockModel> axisReader(AxisBlock<?> axis) {
        var plots = new Memo<Plot<?>, List<Layer>>(plot -> () -> Layer.of(plot, ids, axis instanceof Axis3));
        return () -> {
            var parts = new AxisParts(
                    axis,
                    plots.only(axis.plots()).stream().flatMap(List::stream).toList());
            if (axis instanceof Axis flat) return new FlatAxisModel(ids.of(axis), flat, parts);
            return axis instanceof Axis3 box ? BoxAxisModel.of(box, parts) : PolarAxisModel.of((PolarAxis) axis, parts);
        };
    }

    private BlockModel readOther(Block<?> block) {
        if (block instanceof Slider<?> slider)
            return SliderModel.of(slider, figure.theme.get().get(Theme.FONT_SIZE));
        throw new IllegalArgumentException(
                "Plotwire cannot draw a " + block + ". Compose its own blocks in a Grid instead.");
    }
}
