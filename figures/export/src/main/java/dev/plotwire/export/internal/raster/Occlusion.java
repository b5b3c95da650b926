package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * Screen-space ambient occlusion: how much light reaches each pixel, from the depth buffer alone. Twins:
 * {@code occlusion.frag.glsl} and {@code blur.frag.glsl}.
 */
final class Occlusion {
    private static final int SAMPLES = 64;
    private static final double GOLDEN_ANGLE = 2.399963;

    private final Lighting lighting;
    private final PixelBox box;
    private final Matrix4d camera;
    private final Matrix4d uncamera;
    private final Vec3 towardEye;
    private final float[] depths;
    private final float[] blurred;

    /** Returns nothing unless a surface asks for it. */
    static Optional<Occlusion> of(DisplayList.Group group, double ratio) {
        List<WorldTriangles> casters = group.layers().stream()
                .flatMap(layer -> layer.marks() instanceof WorldTriangles mesh ? Stream.of(mesh) : Stream.empty())
                .filter(mesh -> mesh.projected.projection.isSolid())
                .toList();
        if (group.lighting() == null || casters.stream().noneMatch(mesh -> mesh.style.occluded()))
            return Optional.empty();
        return Optional.of(new Occlusion(casters, group.lighting(), ratio));
    }

    private Occlusion(List<WorldTriangles> surfaces, Lighting lighting, double ratio) {
        this.lighting = lighting;
        Projection projection = surfaces.get(0).projected.projection;
        box = PixelBox.of(projection.scissor(), ratio);
        camera = projection.camera(ratio);
        uncamera = camera.invert(new Matrix4d());
        towardEye = Vec3.of(d -> projection.view().get(d, 2));
        depths = new float[box.width() * box.height()];
        List<TrianglePainter> casters = surfaces.stream()
                .filter(mesh ->
                        !mesh.projected.renderSettings.overdraw() && !mesh.projected.renderSettings.transparency())
                .map(mesh -> new TrianglePainter(mesh, null, null, ratio))
                .toList();
        box.bands().forEach(rows -> {
            var band = new Band(rows, ratio, 1, ElementColor.NONE);
            band.clipTo(projection.scissor(), null);
            band.clearDepth();
            band.pass = Band.Pass.DEPTH_ONLY;
            casters.forEach(caster -> caster.paint(band));
            for (int y = rows.bottom(); y < rows.top(); y++)
                for (int x = rows.left(); x < rows.right(); x++) depths[indexOf(x, y)] = band.depthAt(x, y);
        });
        Vec3[][] kernels =
                IntStream.range(0, side() * side()).mapToObj(this::kernel).toArray(Vec3[][]::new);
        float[] noisy = perPixel((x, y) -> light(
                (int) x, (int) y, kernels[Math.floorMod((int) x, side()) + side() * Math.floorMod((int) y, side())]));
        blurred = perPixel((x, y) -> blur(noisy, (int) x, (int) y));
    }

    double at(int x, int y) {
        return blurred[indexOf(x, y)];
    }

    private int side() {
        return 2 * lighting.occlusionBlur() + 1;
    }

    private float[] perPixel(DoubleBinaryOperator valueAt) {
        float[] values = new float[depths.length];
        IntStream.range(0, values.length)
                .parallel()
                .forEach(i -> values[i] = depths[i] < 1
                        ? (float) valueAt.applyAsDouble(
                                box.left() + i % box.width(), box.bottom() + Math.floorDiv(i, box.width()))
                        : 1);
        return values;
    }

    /** Returns sample points in a hemisphere. Neighboring pixels use different ones, and the blur evens that out. */
    private Vec3[] kernel(int placeInTile) {
        double variation = (placeInTile + 0.5) / (side() * side());
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> {
                    double share = (i + variation) / SAMPLES;
                    double height = (i * 0.7548777 + 7 * variation) % 1;
                    Vec2 around =
                            Vec2.ORIGIN.moved(i * GOLDEN_ANGLE + 69.1 * variation, Math.sqrt(1 - height * height));
                    return new Vec3(around.x(), around.y(), height)
                            .times(lighting.occlusionRadius() * (0.1 + 0.9 * share * share));
                })
                .toArray(Vec3[]::new);
    }

    private double light(int x, int y, Vec3[] kernel) {
        Vec3 here = worldAt(x, y);
        Vec3 across = slope(x, y, 1, 0).normalized();
        Vec3 normal = across.cross(slope(x, y, 0, 1)).normalized();
        Vec3 up = normal.cross(across);
        double hidden = 0;
        for (Vec3 offset : kernel) {
            Vec3 point = here.plus(across.times(offset.x()))
                    .plus(up.times(offset.y()))
                    .plus(normal.times(offset.z()));
            Vec3 pixel = Projection.project(camera, point);
            int seenX = (int) Math.floor(pixel.x());
            int seenY = (int) Math.floor(pixel.y());
            Vec3 seen = worldAt(seenX, seenY);
            if (depths[indexOf(seenX, seenY)] < 1 && seen.minus(point).dot(towardEye) > lighting.occlusionBias())
                hidden += Lights.smoothstep(lighting.occlusionRadius()
                        / Math.max(Math.abs(seen.minus(here).dot(towardEye)), 1e-6));
        }
        return 1 - hidden / SAMPLES;
    }

    /** Returns the step to the nearer of two neighbors, since that one is on the same surface. */
    private Vec3 slope(int x, int y, int dx, int dy) {
        Vec3 ahead = worldAt(x + dx, y + dy).minus(worldAt(x, y));
        Vec3 behind = worldAt(x, y).minus(worldAt(x - dx, y - dy));
        return ahead.dot(ahead) < behind.dot(behind) ? ahead : behind;
    }

    /** Pixels on a surface far off are left out, or each outline would get a halo. */
    private double blur(float[] noisy, int x, int y) {
        Vec3 here = worldAt(x, y);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < side() * side(); i++) {
            int nearX = x + i % side() - lighting.occlusionBlur();
            int nearY = y + i / side() - lighting.occlusionBlur();
            if (depths[indexOf(nearX, nearY)] == 1
                    || worldAt(nearX, nearY).minus(here).length() >= 0.25 * lighting.occlusionRadius()) continue;
            sum += noisy[indexOf(nearX, nearY)];
            count++;
        }
        return count == 0 ? 1 : sum / count;
    }

    private Vec3 worldAt(int x, int y) {
        return Projection.project(uncamera, new Vec3(x + 0.5, y + 0.5, depths[indexOf(x, y)]));
    }

    private int indexOf(int x, int y) {
        return (Math.max(box.bottom(), Math.min(box.top() - 1, y)) - box.bottom()) * box.width()
                + Math.max(box.left(), Math.min(box.right() - 1, x))
                - box.left();
    }
}
