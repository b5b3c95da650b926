package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Rasterizes triangles in homogeneous coordinates (Olano and Greer), so that those behind the eye need no clipping. */
final class TrianglePainter {
    /** Per vertex: x, y and w of its homogeneous pixel, its depth times w, and its place in world space. */
    private static final int STRIDE = 7;

    private final WorldTriangles mesh;
    private final Matrix4d camera;
    private final SurfaceShader shader;
    /** Where depth cannot single out a shell's near side, its far side is left out. */
    private final boolean isOutsideOnly;
    /** The vertices of a single instance. With more instances, each band transforms those that reach into it. */
    private final double[] shared;
    /** Per instance, its lowest and its highest row. */
    private final float[] extents;
    /** The same per triangle if there is only one instance, so that a band can skip most triangles quickly. */
    private final float[] reaches;

    TrianglePainter(WorldTriangles mesh, @Nullable Lighting lighting, @Nullable Occlusion occlusion, double ratio) {
        this.mesh = mesh;
        Projection projection = mesh.projected.projection;
        camera = projection.camera(ratio);
        shader = new SurfaceShader(mesh, lighting, occlusion, ratio);
        isOutsideOnly = mesh.isShell && (mesh.projected.renderSettings.transparency() || !projection.isSolid());
        shared = mesh.instances() == 1 ? mesh.instance(0).map(this::verticesOf).orElse(new double[0]) : new double[0];
        extents = new float[2 * mesh.instances()];
        IntStream.range(0, mesh.instances()).parallel().forEach(this::measure);
        reaches = new float[shared.length == 0 ? 0 : 2 * mesh.triangles.count()];
        IntStream.range(0, reaches.length / 2).parallel().forEach(this::measureTriangle);
    }

    private void measureTriangle(int triangle) {
        int a = STRIDE * mesh.triangles.vertexAt(3 * triangle);
        int b = STRIDE * mesh.triangles.vertexAt(3 * triangle + 1);
        int c = STRIDE * mesh.triangles.vertexAt(3 * triangle + 2);
        boolean isInFront = shared[a + 2] > 0 && shared[b + 2] > 0 && shared[c + 2] > 0;
        reaches[2 * triangle] = isInFront ? (float) extreme(shared, a, b, c, 1, -1) : Float.NEGATIVE_INFINITY;
        reaches[2 * triangle + 1] = isInFront ? (float) extreme(shared, a, b, c, 1, 1) : Float.POSITIVE_INFINITY;
    }

    void paint(Band band) {
        if (shader.isBlank()) return;
        for (int index = 0; index < mesh.instances(); index++) {
            if (extents[2 * index] > band.top + 1 || extents[2 * index + 1] < band.bottom - 1) continue;
            WorldTriangles.Instance instance = mesh.instance(index).orElseThrow();
            double[] vertices = mesh.instances() == 1 ? shared : verticesOf(instance);
            for (int triangle = 0; triangle < mesh.triangles.count(); triangle++) {
                if (mesh.instances() == 1
                        && (reaches[2 * triangle] > band.top + 1 || reaches[2 * triangle + 1] < band.bottom - 1))
                    continue;
                triangle(vertices, instance, index, triangle, band);
            }
        }
    }

    private void measure(int index) {
        double[] vertices = mesh.instances() == 1
                ? shared
                : mesh.instance(index).map(this::verticesOf).orElse(new double[0]);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < vertices.length; at += STRIDE) {
            double y = vertices[at + 1] / vertices[at + 2];
            if (vertices[at + 2] <= 0) {
                low = Double.NEGATIVE_INFINITY;
                high = Double.POSITIVE_INFINITY;
            }
            if (y < low) low = y;
            if (y > high) high = y;
        }
        extents[2 * index] = (float) low;
        extents[2 * index + 1] = (float) high;
    }

    private double[] verticesOf(WorldTriangles.Instance instance) {
        double[] vertices = new double[STRIDE * mesh.triangles.vertices().size()];
        var projected = new Vector4d();
        for (int at = 0; at < vertices.length; at += STRIDE) {
            Vec3 world = instance.vertexAt().apply(at / STRIDE);
            camera.transform(projected.set(world.x(), world.y(), world.z(), 1));
            vertices[at] = projected.x;
            vertices[at + 1] = projected.y;
            vertices[at + 2] = projected.w;
            vertices[at + 3] =
                    projected.w > 0 ? mesh.projected.shifted(projected.z / projected.w) * projected.w : projected.z;
            vertices[at + 4] = world.x();
            vertices[at + 5] = world.y();
            vertices[at + 6] = world.z();
        }
        return vertices;
    }

    private void triangle(double[] v, WorldTriangles.Instance instance, int index, int triangle, Band band) {
        int a = STRIDE * mesh.triangles.vertexAt(3 * triangle);
        int b = STRIDE * mesh.triangles.vertexAt(3 * triangle + 1);
        int c = STRIDE * mesh.triangles.vertexAt(3 * triangle + 2);
        boolean isInFront = v[a + 2] > 0 && v[b + 2] > 0 && v[c + 2] > 0;
        int bottom = isInFront ? (int) Math.max(band.bottom, Math.floor(extreme(v, a, b, c, 1, -1))) : band.bottom;
        int top = isInFront ? (int) Math.min(band.top, Math.ceil(extreme(v, a, b, c, 1, 1))) : band.top;
        if (bottom >= top) return;
        int left = isInFront ? (int) Math.max(band.left, Math.floor(extreme(v, a, b, c, 0, -1))) : band.left;
        int right = isInFront ? (int) Math.min(band.right, Math.ceil(extreme(v, a, b, c, 0, 1))) : band.right;
        double determinant = vector(v, a).dot(vector(v, b).cross(vector(v, c)));
        boolean isOutside = (determinant > 0) != instance.isMirrored();
        if (left >= right || !(Math.abs(determinant) > 0) || (isOutsideOnly && !isOutside)) return;

        // Each is positive inside, and in proportion to the weight of the corner across from it.
        double sign = Math.signum(determinant);
        Vec3 first = vector(v, b).cross(vector(v, c)).times(sign);
        Vec3 second = vector(v, c).cross(vector(v, a)).times(sign);
        Vec3 third = vector(v, a).cross(vector(v, b)).times(sign);
        Vec3 depth = first.times(v[a + 3])
                .plus(second.times(v[b + 3]))
                .plus(third.times(v[c + 3]))
                .times(1 / Math.abs(determinant));
        boolean isSmooth = band.samples > 1 && mesh.style.smoothEdges();
        SurfaceShader.Triangle shaded = null;
        for (int y = bottom; y < top; y++) {

            int start = left;
            int end = right;
            if (right - left >= 8) {
                start = (int) Math.max(left, -limit(first, second, third, y, -1) - 1);
                end = (int) Math.min(right, limit(first, second, third, y, 1) + 1);
            }
            for (int x = start; x < end; x++) {
                boolean isWithin = holds(first, x, y) && holds(second, x, y) && holds(third, x, y);
                if (isWithin && shaded != null && band.pass == Band.Pass.FLAT) {
                    band.putFlat(x, y, shaded.colorAt(x + 0.5, y + 0.5, false));
                    continue;
                }
                int covered = 0;
                int visible = 0;
                for (int sample = 0; sample < band.samples; sample++) {

                    double sampleX = x + (isSmooth ? Band.SAMPLE_X[sample] : 0.5);
                    double sampleY = y + (isSmooth ? Band.SAMPLE_Y[sample] : 0.5);
                    if (!isWithin
                            && !(isInside(first, sampleX, sampleY)
                                    && isInside(second, sampleX, sampleY)
                                    && isInside(third, sampleX, sampleY))) continue;
                    covered |= 1 << sample;
                    if (band.isVisible(x, y, sample, at(depth, sampleX, sampleY))) visible |= 1 << sample;
                }
                if (visible == 0) continue;
                if (shaded == null) {
                    List<Vec3> corners = List.of(vector(v, a + 4), vector(v, b + 4), vector(v, c + 4));
                    List<Vec3> edges = List.of(first, second, third);
                    shaded = shader.new Triangle(instance, index, triangle, corners, edges, isOutside, sign);
                }
                // At an edge the color is taken within the triangle.
                int one = Integer.numberOfTrailingZeros(covered);
                boolean isWhole = !isSmooth || covered == Band.ALL_SAMPLES;
                ElementColor color = shaded.colorAt(
                        x + (isWhole ? 0.5 : Band.SAMPLE_X[one]),
                        y + (isWhole ? 0.5 : Band.SAMPLE_Y[one]),
                        band.pass == Band.Pass.DEPTH_ONLY);
                for (int sample = 0; sample < band.samples; sample++) {
                    if ((visible >> sample & 1) == 0) continue;
                    double sampleX = x + (isSmooth ? Band.SAMPLE_X[sample] : 0.5);
                    double sampleY = y + (isSmooth ? Band.SAMPLE_Y[sample] : 0.5);
                    band.putSample(x, y, sample, at(depth, sampleX, sampleY), color);
                }
            }
        }
    }

    /** Returns the greatest x or y on the screen, or with a sign of -1 the least. */
    private static double extreme(double[] v, int a, int b, int c, int dimension, int sign) {
        return sign
                * Math.max(
                        sign * v[a + dimension] / v[a + 2],
                        Math.max(sign * v[b + dimension] / v[b + 2], sign * v[c + dimension] / v[c + 2]));
    }

    /** Returns the greatest x in a row that is inside all edges, or with a sign of -1 the negative of the least x. */
    private static double limit(Vec3 first, Vec3 second, Vec3 third, int y, int sign) {
        return Math.min(limit(first, y, sign), Math.min(limit(second, y, sign), limit(third, y, sign)));
    }

    private static double limit(Vec3 edge, int y, int sign) {
        return sign * edge.x() >= 0
                ? Double.POSITIVE_INFINITY
                : Math.max(at(edge, 0, y), at(edge, 0, y + 1)) / Math.abs(edge.x());
    }

    /** A sample right on an edge belongs to one of its two triangles. */
    private static boolean isInside(Vec3 edge, double x, double y) {
        double value = at(edge, x, y);
        return value > 0 || (value == 0 && (edge.x() > 0 || (edge.x() == 0 && edge.y() > 0)));
    }

    /** Returns whether a whole pixel lies on the inner side of an edge. */
    private static boolean holds(Vec3 edge, int x, int y) {
        return at(edge, x + 0.5, y + 0.5) > (Math.abs(edge.x()) + Math.abs(edge.y())) / 2;
    }

    static double at(Vec3 plane, double x, double y) {
        return plane.x() * x + plane.y() * y + plane.z();
    }

    private static Vec3 vector(double[] values, int at) {
        return new Vec3(values[at], values[at + 1], values[at + 2]);
    }
}
