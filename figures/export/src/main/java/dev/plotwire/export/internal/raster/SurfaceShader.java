package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Clips, colors and lights the pixels of a surface. Twin: {@code surface.frag.glsl}. */
final class SurfaceShader {
    private final WorldTriangles mesh;
    private final @Nullable TextureSampler texels;
    private final @Nullable TextureSampler matcap;
    private final @Nullable Lights lights;
    private final @Nullable Occlusion occlusion;
    private final Vec3 unitPerWorld;
    private final double ratio;

    SurfaceShader(WorldTriangles mesh, @Nullable Lighting lighting, @Nullable Occlusion occlusion, double ratio) {
        this.mesh = mesh;
        this.ratio = ratio;
        SurfaceStyle style = mesh.style;
        texels = mesh.colors.paint.texture() == null ? null : new TextureSampler(mesh.colors);
        matcap = style.matcap() == null ? null : new TextureSampler(new ElementColors(style.matcap()));
        lights = style.material() == null || lighting == null
                ? null
                : new Lights(lighting, style.material(), mesh.projected.projection);
        this.occlusion = style.occluded() ? occlusion : null;
        unitPerWorld = Vec3.of(d -> 1 / mesh.projected.projection.half().get(d));
    }

    boolean isBlank() {
        return (texels != null && texels.isEmpty()) || (matcap != null && matcap.isEmpty());
    }

    /** One triangle, with the attributes of its corners. */
    final class Triangle {
        private final List<Vec3> corners;
        private final List<Vec3> edges;
        private final List<Vec3> normals;
        private final List<Vec3> places;
        private final List<ElementColor> rawColors;
        /** The face normal on the viewer's side. */
        private final Vec3 facing;
        /** The color throughout, where nothing makes it vary or cuts it. */
        private @Nullable ElementColor even;

        private final boolean isOutside;

        Triangle(
                WorldTriangles.Instance instance,
                int index,
                int triangle,
                List<Vec3> corners,
                List<Vec3> edges,
                boolean isOutside,
                double winding) {
            this.corners = corners;
            this.edges = edges;
            this.isOutside = isOutside;
            Triangles triangles = mesh.triangles;
            Coordinates given = lights == null && matcap == null ? null : triangles.normals();
            facing = corners.get(1)
                    .minus(corners.get(0))
                    .cross(corners.get(2).minus(corners.get(0)))
                    .times(winding);
            normals = given == null
                    ? List.of()
                    : perCorner(triangle, corner -> {
                        int at = triangles.normalsPerFace() ? triangles.faceOf(triangle) : triangles.vertexAt(corner);
                        return WorldTriangles.times(instance.forNormals(), given.get(at))
                                .normalized();
                    });
            rawColors = texels != null
                    ? List.of()
                    : perCorner(triangle, corner -> mesh.colors.rawAt(mesh.painted(index, corner)));
            boolean isPlain = texels == null
                    && !mesh.projected.projection.isSolid()
                    && mesh.projected.renderSettings.planes().isEmpty();
            if (isPlain
                    && rawColors.get(0).equals(rawColors.get(1))
                    && rawColors.get(0).equals(rawColors.get(2))) even = mesh.colors.color(rawColors.get(0));
            Texture texture = texels == null ? null : texels.texture;
            List<Double> moved = texture == null ? null : texture.uvTransform();
            places = texture == null || moved == null
                    ? List.of()
                    : perCorner(triangle, corner -> {
                        Vec3 uv = triangles.uv() == null
                                ? Vec3.ZERO
                                : triangles.uv().get(triangles.vertexAt(corner));
                        return new Vec3(
                                (moved.get(0) * uv.x() + moved.get(1) * uv.y() + moved.get(2)) * texture.columns(),
                                (1 - moved.get(3) * uv.x() - moved.get(4) * uv.y() - moved.get(5)) * texture.rows(),
                                uv.z() * texture.layers());
                    });
        }

        ElementColor colorAt(double x, double y, boolean isUnlit) {
            if (even != null) return even;
            Vec3 weights = weightsAt(x, y);
            Vec3 world = mixed(corners, weights);
            if (!mesh.projected.isShown(world.times(unitPerWorld))) return ElementColor.NONE;
            ElementColor color = paintAt(x, y, weights);
            if (isUnlit || (lights == null && matcap == null && occlusion == null)) return color;

            Vec3 normal = normals.isEmpty() ? Vec3.ZERO : mixed(normals, weights);
            normal = (normal.dot(normal) > 0 ? normal : facing.times(isOutside ? 1 : -1)).normalized();
            Vec3 seenSide = normal.dot(facing) < 0 ? normal.times(-1) : normal;
            var rgb = new Vec3(color.red(), color.green(), color.blue());
            if (matcap != null) {
                var toEye = new Vector3d(seenSide.x(), seenSide.y(), seenSide.z());
                mesh.projected.projection.view().transformDirection(toEye);
                double column = (1 + toEye.x) / 2 * matcap.texture.columns();
                double row = (1 - toEye.y) / 2 * matcap.texture.rows();
                ElementColor ball = matcap.colorAt(new Vec3(column, row, 0), Vec2.ORIGIN, Vec2.ORIGIN);
                rgb = new Vec3(ball.red(), ball.green(), ball.blue());
            }
            if (lights != null) rgb = lights.lit(rgb, world, lights.material.twoSided() ? seenSide : normal);
            if (occlusion != null) rgb = rgb.times(occlusion.at((int) Math.floor(x), (int) Math.floor(y)));
            return new ElementColor(rgb.x(), rgb.y(), rgb.z(), color.alpha());
        }

        private ElementColor paintAt(double x, double y, Vec3 weights) {
            if (texels == null)
                return mesh.colors.color(ElementColor.NONE
                        .plus(rawColors.get(0), weights.x())
                        .plus(rawColors.get(1), weights.y())
                        .plus(rawColors.get(2), weights.z()));
            if (places.isEmpty())
                return texels.colorAt(
                        new Vec3(x / ratio, mesh.projected.figure.height() - y / ratio, 0), Vec2.ORIGIN, Vec2.ORIGIN);
            Vec3 place = mixed(places, weights);
            return texels.colorAt(
                    place,
                    mixed(places, weightsAt(x + 1, y)).minus(place).xy(),
                    mixed(places, weightsAt(x, y + 1)).minus(place).xy());
        }

        private Vec3 weightsAt(double x, double y) {
            var raw = new Vec3(
                    TrianglePainter.at(edges.get(0), x, y),
                    TrianglePainter.at(edges.get(1), x, y),
                    TrianglePainter.at(edges.get(2), x, y));
            return raw.times(1 / (raw.x() + raw.y() + raw.z()));
        }
    }

    private static <T> List<T> perCorner(int triangle, IntFunction<T> valueAt) {
        return List.of(valueAt.apply(3 * triangle), valueAt.apply(3 * triangle + 1), valueAt.apply(3 * triangle + 2));
    }

    private static Vec3 mixed(List<Vec3> values, Vec3 weights) {
        return values.get(0)
                .times(weights.x())
                .plus(values.get(1).times(weights.y()))
                .plus(values.get(2).times(weights.z()));
    }
}
