package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.internal.algorithms.coordinates.CellEdges;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.internal.Edges;
import dev.plotwire.meshes.internal.MeshAccess;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.SurfaceStyle;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a basic plot's attributes and gives its primitives.
 *
 * @param alpha the plot's own times that of the recipes around it
 */
public record PlotPrimitives(double alpha, PlotContext context) implements PlotVisitor<List<Drawing>> {
    @Override
    public List<Drawing> scatter(Scatter plot) {
        return List.of(Drawing.of(PointPrimitives.markers(plot, alpha, context)));
    }

    @Override
    public List<Drawing> text(Text plot) {
        return List.of(Drawing.of(PointPrimitives.text(plot, alpha, context)));
    }

    @Override
    public List<Drawing> lines(Lines plot) {
        return linked(plot, plot.points.get(), LineForm.Linking.JOINED, null);
    }

    @Override
    public List<Drawing> segments(LineSegments plot) {
        return linked(
                plot, plot.points.get(), plot.endless.get() ? LineForm.Linking.ENDLESS : LineForm.Linking.PAIRED, null);
    }

    @Override
    public List<Drawing> wireframe(Wireframe plot) {
        MeshData mesh = plot.data.get();
        int[] edges = Edges.of(MeshAccess.PARTS.of(mesh).triangles(false));
        return linked(plot, mesh.vertices(), LineForm.Linking.PAIRED, edges);
    }

    @Override
    public List<Drawing> mesh(Mesh plot) {
        return List.of(AxisEdges.reachedBy(MeshPrimitives.mesh(plot, alpha, context), plot, context.coordinates()));
    }

    @Override
    public List<Drawing> surface(Surface plot) {
        return List.of(MeshPrimitives.surface(plot, alpha, context));
    }

    @Override
    public List<Drawing> copies(MeshScatter plot) {
        return List.of(Drawing.of(MeshPrimitives.copies(plot, alpha, context)));
    }

    @Override
    public List<Drawing> cells(CellPlot<?> plot) {
        PlotAccess.CellParts parts = PlotAccess.CELLS.of(plot);
        Sampler texture = parts.sampler();
        IntFunction<Primitive.Cells> cells = d -> {
            ChunkedArray given = context.place(parts.columns().get(d), d);
            int count = d == 0 ? texture.columns() : texture.rows();
            // Another plot may have put the categories in another order.
            CellEdges.check(plot + (d == 0 ? ".x" : ".y") + ", in the axis's order,", given, count, "cells");
            return CellEdges.of(given, count, context.coordinates(), d);
        };
        boolean blends = plot.interpolate.get();
        Sampler read = blends && plot instanceof Image ? texture.withMipmap(4) : texture;
        Paint paint = Paints.of(plot, Paints.filtered(read.withWrap(Wrap.CLAMP), blends), alpha, context);
        return List.of(Drawing.of(new Primitive.ImageNode(cells.apply(0), cells.apply(1), paint)));
    }

    @Override
    public List<Drawing> density(DensityMap plot) {
        return List.of(DensityReducer.read(plot, alpha).blank());
    }

    @Override
    public List<Drawing> volume(Volume plot) {
        Voxels voxels = plot.data.get();
        Points corners = PlotAccess.CORNERS.of(plot);
        SurfaceStyle finish = Paints.finish(plot, context, true);
        Sampler texture = Sampler.of(Matrix.of(voxels.values(), Math.max(1, voxels.columns())))
                .withLayers(Math.max(1, voxels.layers()));
        Extremes values = voxels.values().extremes();
        double isoValue =
                plot.isoValue.get().orElse(Double.isNaN(values.min()) ? 0 : values.min() / 2 + values.max() / 2);
        return List.of(Drawing.of(new Primitive.VolumeNode(
                Wire.vec(corners.get(0)),
                Wire.vec(corners.get(1)),
                Paints.of(plot, texture, alpha, context),
                Primitive.Casting.valueOf(plot.algorithm.get().name()),
                isoValue,
                plot.absorption.get(),
                finish.material())));
    }

    @Override
    public List<Drawing> arrows(Arrows plot) {
        return ArrowPrimitives.of(plot, alpha, context).stream()
                .map(Drawing::of)
                .toList();
    }

    @Override
    public List<Drawing> recipe(Recipe<?> plot) {
        // Its parts become layers of their own.
        return List.of();
    }

    private List<Drawing> linked(LinePlot<?> plot, Points points, LineForm.Linking linking, int @Nullable [] order) {
        return List.of(AxisEdges.reachedBy(
                LinePrimitives.of(plot, points, linking, order, alpha, context), plot, context.coordinates()));
    }
}
