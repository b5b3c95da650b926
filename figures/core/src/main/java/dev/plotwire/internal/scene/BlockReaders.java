package dev.plotwire.internal.scene;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Box;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisReader;
import dev.plotwire.internal.scene.axes.box.BoxAxisModel;
import dev.plotwire.internal.scene.axes.flat.FlatAxisReader;
import dev.plotwire.internal.scene.axes.free.FreeSceneModel;
import dev.plotwire.internal.scene.axes.polar.PolarAxisModel;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.BoxModel;
import dev.plotwire.internal.scene.blocks.ColorbarModel;
import dev.plotwire.internal.scene.blocks.LabelModel;
import dev.plotwire.internal.scene.blocks.LegendModel;
import dev.plotwire.internal.scene.blocks.WidgetModel;
import dev.plotwire.internal.scene.layers.Ids;
import dev.plotwire.layout.Block;
import dev.plotwire.signals.Signal;
import dev.plotwire.widgets.Widget;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The list of all kinds of block, each with what reads it. {@code ArchitectureTest} checks that none is missing. */
record BlockReaders(Ids ids, BakeExtents bakeExtents, Signal<Double> fontSize) {
    /** Returns what reads a block as it is at each moment. */
    Supplier<BlockModel> of(Block<?> block) {
        if (block instanceof Axis axis) return axisReader(axis, FlatAxisReader::read);
        if (block instanceof PolarAxis axis) return axisReader(axis, PolarAxisModel::read);
        if (block instanceof Axis3 axis) return axisReader(axis, BoxAxisModel::read);
        if (block instanceof Scene3 axis) return axisReader(axis, FreeSceneModel::read);
        if (block instanceof Widget<?> widget) return () -> WidgetModel.read(widget, fontSize.get());
        if (block instanceof Label label) return () -> LabelModel.read(label);
        if (block instanceof Box box) return () -> BoxModel.read(box);
        if (block instanceof Legend legend) return () -> new LegendModel(legend, ids);
        if (block instanceof Colorbar bar) return () -> ColorbarModel.read(bar, ids, bakeExtents);
        throw new IllegalArgumentException(
                "Plotwire cannot draw a " + block + ". Compose its own blocks in a Grid instead.");
    }

    private <A extends AxisBlock<?>> Supplier<BlockModel> axisReader(
            A axis, BiFunction<A, AxisReader, AxisModel> read) {
        var reader = new AxisReader(axis, ids, bakeExtents, fontSize);
        return () -> read.apply(axis, reader);
    }
}
