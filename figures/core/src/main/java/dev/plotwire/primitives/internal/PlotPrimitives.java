package dev.plotwire.primitives.internal;

import dev.plotwire.cells.internal.CellEdges;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.Volume;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Finish;
import dev.plotwire.protocol.scene.Primitive;
import java.util.List;
import java.util.function.IntFunction;

/** Reads a built-in plot's attributes and gives its primitives. */
public final class PlotPrimitives {
    private PlotPrimitives() {}

    /**
     * Translates any plot but a recipe.
     *
     * @param alpha the plot's own times that of the recipes around it
     */
    public static List<Drawing> of(Plot<?> plot, double alpha, Stage stage) {
        if (plot instanceof Scatter scatter) return List.of(Drawing.of(PointPrimitives.markers(scatter, alpha, stage)));
        if (plot instanceof Text text) return List.of(Drawing.of(PointPrimitives.text(text, alpha, stage)));
        if (plot instanceof LinePlot<?> lines)
            return List.of(AxisEdges.reachedBy(LinePrimitives.of(lines, alpha, stage), plot, stage.scales()));
        if (plot instanceof Mesh mesh)
            return List.of(AxisEdges.reachedBy(MeshPrimitives.mesh(mesh, alpha, stage), plot, stage.scales()));
        if (plot instanceof Surface surface) return List.of(MeshPrimitives.surface(surface, alpha, stage));
        if (plot instanceof MeshScatter copies) return List.of(Drawing.of(MeshPrimitives.copies(copies, alpha, stage)));
        if (plot instanceof CellPlot<?> cells) return List.of(Drawing.of(image(cells, alpha, stage)));
        if (plot instanceof DensityMap map)
            return List.of(DensityDetail.read(map, alpha).blank());
        if (plot instanceof Volume volume) return List.of(Drawing.of(volume(volume, alpha, stage)));
        return ArrowPrimitives.of((Arrows) plot, alpha, stage).stream()
                .map(Drawing::of)
                .toList();
    }

    private static Primitive volume(Volume plot, double alpha, Stage stage) {
        Voxels voxels = plot.data.get();
        var corners = (Points) Hatch.VOLUME_CORNERS.open(plot);
        Finish finish = Paints.finish(plot, stage, true);
        Sampler texture = Sampler.of(Matrix.of(voxels.values(), Math.max(1, voxels.columns())))
                .withLayers(Math.max(1, voxels.layers()));
        Extremes values = voxels.values().extremes();
        double isoValue =
                plot.isoValue.get().orElse(Double.isNaN(values.min()) ? 0 : values.min() / 2 + values.max() / 2);
        return new Primitive.VolumeNode(
                Wire.vec(corners.get(0)),
                Wire.vec(corners.get(1)),
                Paints.of(plot, texture, alpha, stage),
                Primitive.Casting.valueOf(plot.algorithm.get().name()),
                isoValue,
                plot.absorption.get(),
                finish.material());
    }

    private static Primitive image(CellPlot<?> plot, double alpha, Stage stage) {
        Hatch.CellParts parts = Hatch.CELLS.open(plot);
        Sampler texture = (Sampler) parts.sampler();
        IntFunction<Primitive.Cells> cells = d -> {
            ChunkedArray given = stage.place((Column) parts.columns().get(d), d);
            int count = d == 0 ? texture.columns() : texture.rows();
            // Another plot may have put the categories in another order.
            CellEdges.check(plot + (d == 0 ? ".x" : ".y") + ", in the axis's order,", given, count, "cells");
            return CellEdges.of(given, count, stage.scales(), d);
        };
        boolean blends = plot.interpolate.get();
        Sampler read = blends && plot instanceof Image ? texture.withMipmap(4) : texture;
        return new Primitive.ImageNode(
                cells.apply(0),
                cells.apply(1),
                Paints.of(plot, Paints.filtered(read.withWrap(Wrap.CLAMP), blends), alpha, stage));
    }
}
