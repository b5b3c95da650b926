package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.export.internal.marks.CellMarks;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.scene.Primitive.Cells;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;

/**
 * Draws an image or a heatmap by finding each pixel's cell, through the axis's scale and any uneven edges. Twin:
 * {@code image.frag.glsl}.
 */
final class CellPainter {
    private final ImageNode node;
    private final PlotProjection projected;
    private final TextureSampler texels;
    /**
     * From a pixel to the image's plane, relative to a point of it near the view, so that large offsets cost no
     * precision.
     */
    private final Matrix3d toPlane;

    private final Vec3 origin;
    private final boolean isSlanted;

    CellPainter(CellMarks cells, double ratio) {
        node = cells.node();
        projected = cells.projected();
        texels = new TextureSampler(new ElementColors(node.paint()));
        Vec3 near = Projection.project(projected.model.invert(new Matrix4d()), projected.projection.center());
        origin = near.isFinite() ? near.with(2, 0) : Vec3.ZERO;
        Vec3 start = projected.unitOfScaled(origin);
        Vec3 radius = projected.projection.radius();
        Matrix4d m = new Matrix4d()
                .scaling(ratio, ratio, 1)
                .mul(projected.unitToPixel)
                .translate(start.x(), start.y(), start.z())
                .scale(1 / radius.x(), 1 / radius.y(), 1 / radius.z())
                .mul(new Matrix4d(projected.model.get3x3(new Matrix3d())));
        toPlane =
                new Matrix3d(m.m00(), m.m01(), m.m03(), m.m10(), m.m11(), m.m13(), m.m30(), m.m31(), m.m33()).invert();
        isSlanted = projected.scale.warp() != null || projected.projection.isSolid() || m.m01() != 0 || m.m10() != 0;
    }

    void paint(Band band) {
        if (texels.isEmpty() || !toPlane.isFinite()) return;
        if (isSlanted) {
            paintSlanted(band);
            return;
        }
        boolean isClipped = !projected.renderSettings.planes().isEmpty();
        // A column of pixels has one column of cells. One more is kept, for the change per pixel.
        double[] columns = IntStream.rangeClosed(band.left, band.right)
                .mapToDouble(x -> cellsAlong(0, dataAt(x + 0.5, band.bottom)))
                .toArray();
        for (int y = band.bottom; y < band.top; y++) {
            double row = cellsAlong(1, dataAt(band.left, y + 0.5));
            var up = new Vec2(0, stride(row, cellsAlong(1, dataAt(band.left, y + 1.5))));
            for (int x = band.left; x < band.right && !Double.isNaN(row); x++) {
                double column = columns[x - band.left];
                if (Double.isNaN(column)
                        || (isClipped && !projected.isKept(projected.unitOfScaled(planeAt(x + 0.5, y + 0.5)))))
                    continue;
                var across = new Vec2(stride(column, columns[x + 1 - band.left]), 0);
                band.put(x, y, 0, colorAt(column, row, across, up), 1);
            }
        }
    }

    /** Edges between cells are smoothed by four samples. */
    private void paintSlanted(Band band) {
        for (int y = band.bottom; y < band.top; y++) {
            for (int x = band.left; x < band.right; x++) {
                Vec3 unit = projected.unitOfScaled(planeAt(x + 0.5, y + 0.5));
                if (!projected.isShown(unit)) continue;
                boolean needsStrides = texels.texture.blendsReduced();
                Vec2 across = needsStrides ? strides(x, y, 1, 0) : Vec2.ORIGIN;
                Vec2 up = needsStrides ? strides(x, y, 0, 1) : Vec2.ORIGIN;
                ElementColor sum = ElementColor.NONE;
                for (int sample = 0; sample < 4; sample++) {
                    Vec3 data = dataAt(x + Band.SAMPLE_X[sample], y + Band.SAMPLE_Y[sample]);
                    double column = cellsAlong(0, data);
                    double row = cellsAlong(1, data);
                    if (!Double.isNaN(column + row))
                        sum = sum.plus(colorAt(column, row, across, up).premultiplied(), 0.25);
                }
                band.put(x, y, projected.shifted(projected.pixel(unit).z()), sum.straight(), 1);
            }
        }
    }

    private ElementColor colorAt(double column, double row, Vec2 across, Vec2 up) {
        if (texels.texture.blendsEnlarged()) return texels.colorAt(new Vec3(column, row, 0), across, up);
        return texels.colorAt(new Vec3(Math.floor(column) + 0.5, Math.floor(row) + 0.5, 0), across, up);
    }

    private Vec2 strides(int x, int y, int dx, int dy) {
        Vec3 here = dataAt(x + 0.5, y + 0.5);
        Vec3 there = dataAt(x + 0.5 + dx, y + 0.5 + dy);
        return new Vec2(
                stride(cellsAlong(0, here), cellsAlong(0, there)), stride(cellsAlong(1, here), cellsAlong(1, there)));
    }

    private static double stride(double from, double to) {
        return Double.isNaN(to - from) ? 0 : to - from;
    }

    private Vec3 planeAt(double x, double y) {
        Vec3 at = WorldTriangles.times(toPlane, new Vec3(x, y, 1));
        return origin.plus(new Vec3(at.x() / at.z(), at.y() / at.z(), 0));
    }

    private Vec3 dataAt(double x, double y) {
        return projected.scale.inverse().apply(planeAt(x, y));
    }

    private double cellsAlong(int dimension, Vec3 data) {
        Cells cells = dimension == 0 ? node.x() : node.y();
        double value = data.get(dimension);
        Transform.Warp warp = projected.scale.warp();
        return CellMarks.cellsBefore(
                cells,
                warp == null
                        ? value
                        : warp.unwrap(dimension, value, cells.edges().extent().min()));
    }
}
