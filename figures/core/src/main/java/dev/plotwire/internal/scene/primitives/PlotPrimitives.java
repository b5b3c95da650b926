package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.internal.algorithms.coordinates.CellEdges;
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
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.SurfaceStyle;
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
    public static List<Drawing> of(Plot<?> plot, double alpha, PlotContext context) {
        if (plot instanceof Scatter scatter)
            return List.of(Drawing.of(PointPrimitives.markers(scatter, alpha, context)));
        if (plot instanceof Text text) return List.of(Drawing.of(PointPrimitives.text(text, alpha, context)));
        if (plot instanceof LinePlot<?> lines)
            return List.of(AxisEdges.reachedBy(LinePrimitives.of(lines, alpha, context), plot, context.scales()));
        if (plot instanceof Mesh mesh)
            return List.of(AxisEdges.reachedBy(MeshPrimitives.mesh(mesh, alpha, context), plot, context.scales()));
        if (plot instanceof Surface surface) return List.of(MeshPrimitives.surface(surface, alpha, context));
        if (plot instanceof MeshScatter copies)
            return List.of(Drawing.of(MeshPrimitives.copies(copies, alpha, context)));
        if (plot instanceof CellPlot<?> cells) return List.of(Drawing.of(image(cells, alpha, context)));
        if (plot instanceof DensityMap map)
            return List.of(DensityReducer.read(map, alpha).blank());
        if (plot instanceof Volume volume) return List.of(Drawing.of(volume(volume, alpha, context)));
        return ArrowPrimitives.of((Arrows) plot, alpha, context).stream()
                .map(Drawing::of)
                .toList();
    }

    private static Primitive volume(Volume plot, double alpha, PlotContext context) {
        Voxels voxels = plot.data.get();
        Points corners = PlotAccess.CORNERS.of(plot);
        SurfaceStyle finish = Paints.finish(plot, context, true);
        Sampler texture = Sampler.of(Matrix.of(voxels.values(), Math.max(1, voxels.columns())))
                .withLayers(Math.max(1, voxels.layers()));
        Extremes values = voxels.values().extremes();
        double isoValue =
                plot.isoValue.get().orElse(Double.isNaN(values.min()) ? 0 : values.min() / 2 + values.max() / 2);
        return new Primitive.VolumeNode(
                Wire.vec(corners.get(0)),
                Wire.vec(corners.get(1)),
                Paints.of(plot, texture, alpha, context),
                Primitive.Casting.valueOf(plot.algorithm.get().name()),
                isoValue,
                plot.absorption.get(),
                finish.material());
    }

    private static Primitive image(CellPlot<?> plot, double alpha, PlotContext context) {
        PlotAccess.CellParts parts = PlotAccess.CELLS.of(plot);
        Sampler texture = parts.sampler();
        IntFunction<Primitive.Cells> cells = d -> {
            ChunkedArray given = context.place(parts.columns().get(d), d);
            int count = d == 0 ? texture.columns() : texture.rows();
            // Another plot may have put the categories in another order.
            CellEdges.check(plot + (d == 0 ? ".x" : ".y") + ", in the axis's order,", given, count, "cells");
            return CellEdges.of(given, count, context.scales(), d);
        };
        boolean blends = plot.interpolate.get();
        Sampler read = blends && plot instanceof Image ? texture.withMipmap(4) : texture;
        return new Primitive.ImageNode(
                cells.apply(0),
                cells.apply(1),
                Paints.of(plot, Paints.filtered(read.withWrap(Wrap.CLAMP), blends), alpha, context));
    }
}
