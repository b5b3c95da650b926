package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.internal.MeshAccess;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Copies;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Triangles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns meshes, surfaces and scattered meshes into triangles. */
final class MeshPrimitives {
    private MeshPrimitives() {}

    static Drawing mesh(Mesh plot, double alpha, PlotContext context) {
        MeshData data = plot.data.get();
        SurfaceStyle finish = Paints.finish(plot, context, plot.dimensions() == 3);
        Coloring coloring = plot.color.get();
        int colors = coloring instanceof Colors each
                ? each.size()
                : coloring instanceof ColorValues each ? each.values().size() : -1;
        boolean perFace = colors >= 0 && PlotAccess.COLORS_FACES.of(plot).test(colors);
        Paint paint = Paints.textured(plot, coloring, alpha, context, UvTransform.NONE);
        Triangles triangles =
                triangles(data, context.place(data.vertices()), finish.needsNormals() && plot.smooth.get(), paint);
        if (plot.subdivide.get()) {
            var cuts = new Subdivision(triangles.vertices(), context.coordinates(), plot);
            if (!cuts.isEmpty()) return bent(new Primitive.MeshNode(triangles, paint, perFace, finish), cuts);
        }
        return new Drawing(new Primitive.MeshNode(triangles, paint, perFace, finish), triangles::faceOf, null);
    }

    static Drawing surface(Surface plot, double alpha, PlotContext context) {
        HeightField field = plot.data.get();
        Coloring coloring = plot.color.get();
        // Only a texture can keep each point's color apart from its neighbors'.
        if (!plot.interpolate.get() || plot.uvTransform.isSet()) coloring = asTexture(coloring, field);
        UvTransform fit = coloring instanceof Sampler sampler ? fitted(sampler, field) : UvTransform.NONE;
        Paint paint = Paints.textured(plot, coloring, alpha, context, fit);
        SurfaceStyle finish = Paints.finish(plot, context, true);
        MeshData data = field.mesh();
        if (plot.invertNormals.get()) {
            MeshData upward = data;
            data = MeshData.generate(data.vertices(), data.faceCount(), face -> {
                        int[] quad = upward.face(face);
                        return new int[] {quad[0], quad[3], quad[2], quad[1]};
                    })
                    .withUv(data.uv().orElseThrow());
        }
        Triangles triangles = triangles(data, context.place(field.points()), finish.needsNormals(), paint);
        return new Drawing(new Primitive.MeshNode(triangles, paint, false, finish), triangles::faceOf, null);
    }

    static Primitive copies(MeshScatter plot, double alpha, PlotContext context) {
        Column sizes = plot.markerSize.get();
        Points stretch = plot.markerScale.get().orElse(Points.of(new Point(1, 1, 1)));
        int count = sizes.size() == 1 ? stretch.size() : sizes.size();
        Coordinates scales = coordinates(count, i -> {
            double size = sizes.get(i % sizes.size());
            Point own = stretch.get(i % stretch.size());
            return new Point(size * own.x(), size * own.y(), size * (stretch.dimensions() == 3 ? own.z() : 1));
        });
        List<Point> turns = plot.rotation.get().stream()
                .map(turn -> new Point(turn.x(), turn.y(), turn.z()))
                .toList();
        var copies = new Copies.AtPoints(
                context.place(plot.points.get()),
                Wire.units(plot.markerSpace.get()),
                scales,
                coordinates(turns.size(), turns::get));
        SurfaceStyle finish = Paints.finish(plot, context, true);
        Paint paint = Paints.textured(plot, plot.color.get(), alpha, context, UvTransform.NONE);
        MeshData marker = plot.marker.get();
        Triangles triangles =
                triangles(marker, GeometryAccess.COORDINATES.of(marker.vertices()), finish.needsNormals(), paint);
        // On a flat axis no depth tells the near side of the usual ball from the far one.
        boolean isShell = !context.isSolid() && !plot.marker.isSet();
        return new Primitive.MeshCopiesNode(triangles, copies, paint, finish, isShell);
    }

    /** Leaves out what would not be used. */
    static Triangles triangles(MeshData data, Coordinates vertices, boolean withNormals, Paint paint) {
        Triangles own = MeshAccess.PARTS.of(data).triangles(withNormals);
        return own.with(vertices, paint.texture() == null ? null : own.uv());
    }

    private static Coordinates coordinates(int count, IntFunction<Point> pointAt) {
        Function<ToDoubleFunction<Point>, ChunkedArray> along =
                part -> ChunkedArray.generate(ElementType.F64, count, i -> part.applyAsDouble(pointAt.apply(i)));
        return new Coordinates(along.apply(Point::x), along.apply(Point::y), along.apply(Point::z));
    }

    private static Coloring asTexture(Coloring coloring, HeightField field) {
        if (coloring instanceof ColorValues numbers) return Sampler.of(Matrix.of(numbers.values(), field.columns()));
        if (!(coloring instanceof Colors colors)) return coloring;
        return Sampler.of(Pixels.generate(
                field.rows(),
                field.columns(),
                (row, column) -> colors.get((field.rows() - 1 - row) * field.columns() + column)));
    }

    /** A texture with a texel per point has their centers on the points. A matrix has its row 0 at the first row. */
    private static UvTransform fitted(Sampler sampler, HeightField field) {
        UvTransform fit = UvTransform.NONE;
        if (sampler.columns() == field.columns() && sampler.rows() == field.rows() && field.rows() > 0) {
            fit = new UvTransform(
                    1 - 1.0 / field.columns(), 0, 0.5 / field.columns(), 0, 1 - 1.0 / field.rows(), 0.5 / field.rows());
        }
        return sampler.texels() instanceof ColorValues ? fit.then(UvTransform.FLIP_V) : fit;
    }

    /** Only flat axes bend, so there are no normals to keep. */
    private static Drawing bent(Primitive.MeshNode node, Subdivision cuts) {
        Triangles whole = node.triangles();
        List<Resampling.Blend> corners = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        for (int t = 0; t < whole.count(); t++) {
            for (List<Resampling.Blend> piece :
                    cuts.pieces(whole.vertexAt(3 * t), whole.vertexAt(3 * t + 1), whole.vertexAt(3 * t + 2))) {
                for (int i = 2; i < piece.size(); i++) {
                    corners.addAll(List.of(piece.get(0), piece.get(i - 1), piece.get(i)));
                    owners.add(whole.faceOf(t));
                }
            }
        }
        int[] faces = owners.build().toArray();
        Resampling resampling = Resampling.of(corners);
        Coordinates uv = whole.uv();
        ChunkedArray faceIds =
                node.paintedPerFace() ? ChunkedArray.generate(ElementType.U32, faces.length, i -> faces[i]) : null;
        var pieces = new Triangles(
                resampling.points(whole.vertices()),
                null,
                faceIds,
                1,
                null,
                false,
                uv == null ? null : resampling.points(uv));
        Paint paint = node.paintedPerFace() ? node.paint() : resampling.paint(node.paint());
        var cut = new Primitive.MeshNode(pieces, paint, node.paintedPerFace(), node.finish());
        return new Drawing(cut, triangle -> faces[triangle], null);
    }
}
