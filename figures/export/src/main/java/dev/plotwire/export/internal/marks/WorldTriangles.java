package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.protocol.scene.Copies;
import dev.plotwire.protocol.scene.Copies.AlongSpans;
import dev.plotwire.protocol.scene.Copies.ArrowPart;
import dev.plotwire.protocol.scene.Copies.AtPoints;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive.MeshCopiesNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Spans;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A mesh, or the copies of one, in world space. Twins: the vertex shaders in {@code mesh} and {@code meshCopies}. */
public final class WorldTriangles implements Marks {
    public final Triangles triangles;
    public final ElementColors colors;
    public final SurfaceStyle style;
    public final PlotProjection projected;
    public final boolean isShell;
    private final boolean isPaintedPerFace;
    private final @Nullable Copies copies;

    /**
     * One instance of an instanced mesh, or the whole of a plain mesh.
     *
     * @param vertexAt gives a vertex in world space
     * @param isMirrored whether the way to the screen turns counter-clockwise faces clockwise
     */
    public record Instance(IntFunction<Vec3> vertexAt, Matrix3d forNormals, boolean isMirrored) {}

    WorldTriangles(MeshNode node, PlotProjection projected) {
        this(node.triangles(), node.paint(), node.finish(), projected, false, node.paintedPerFace(), null);
    }

    WorldTriangles(MeshCopiesNode node, PlotProjection projected) {
        this(node.triangles(), node.paint(), node.finish(), projected, node.shell(), false, node.copies());
    }

    private WorldTriangles(
            Triangles triangles,
            Paint paint,
            SurfaceStyle style,
            PlotProjection projected,
            boolean isShell,
            boolean isPaintedPerFace,
            @Nullable Copies copies) {
        this.triangles = triangles;
        colors = new ElementColors(paint);
        this.style = style;
        this.projected = projected;
        this.isShell = isShell;
        this.isPaintedPerFace = isPaintedPerFace;
        this.copies = copies;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.triangles(this);
    }

    @Override
    public int count() {
        return (int) Math.min(Integer.MAX_VALUE, (long) instances() * triangles.count());
    }

    public int instances() {
        return copies == null ? 1 : copies.points().size();
    }

    /** Returns the element of the paint that colors a corner. */
    public int painted(int instance, int corner) {
        return copies != null ? instance : isPaintedPerFace ? triangles.faceOf(corner / 3) : triangles.vertexAt(corner);
    }

    /** Returns nothing for a copy that is not drawn. */
    public Optional<Instance> instance(int index) {
        if (copies != null) return copies.match(along -> arrowPart(along, index), placed -> copyAtPoint(placed, index));
        Vec3 half = projected.projection.half();
        Matrix3d toWorld = projected.dataToWorld();
        return Optional.of(new Instance(
                vertex -> projected.unit(triangles.vertices().get(vertex)).times(half),
                forNormals(toWorld),
                toWorld.determinant() < 0));
    }

    private Optional<Instance> copyAtPoint(AtPoints placed, int index) {
        Vec2 perUnit = projected.projection.pixelsPer(placed.units());
        double side = Math.min(perUnit.x(), perUnit.y()) / projected.projection.pixelsPerWorld();
        Matrix3d toWorld = placed.units() == Units.DATA
                ? projected.dataToWorld()
                : new Matrix3d().scaling(side, side, projected.projection.isSolid() ? side : 0);
        boolean isMirrored = (projected.projection.isSolid()
                        ? toWorld.determinant()
                        : toWorld.m00 * toWorld.m11 - toWorld.m01 * toWorld.m10)
                < 0;
        Vec3 scale = placed.scales().get(Math.min(index, placed.scales().size() - 1));
        Vec3 turn = placed.turns().get(Math.min(index, placed.turns().size() - 1));
        toWorld.rotate(new Quaterniond(turn.x(), turn.y(), turn.z(), Math.sqrt(Math.max(0, 1 - turn.dot(turn)))))
                .scale(scale.x(), scale.y(), scale.z());
        return copy(projected.unit(placed.points().get(index)).times(projected.projection.half()), toWorld, isMirrored);
    }

    public static Vec3 times(Matrix3d m, Vec3 at) {
        return new Vec3(
                m.m00 * at.x() + m.m10 * at.y() + m.m20 * at.z(),
                m.m01 * at.x() + m.m11 * at.y() + m.m21 * at.z(),
                m.m02 * at.x() + m.m12 * at.y() + m.m22 * at.z());
    }

    /** An arrow is built in world space, so it stays round however unequal the axes' scales are. */
    private Optional<Instance> arrowPart(AlongSpans along, int index) {
        Spans spans = along.spans();
        boolean isBack = along.part() == ArrowPart.BACK_HEAD;
        boolean isShaft = along.part() == ArrowPart.SHAFT;
        Vec3 half = projected.projection.half();
        Vec3 from = ArrowAreas.end(spans, index, isBack ? spans.to() : spans.from(), projected)
                .times(half);
        Vec3 to = ArrowAreas.end(spans, index, isBack ? spans.from() : spans.to(), projected)
                .times(half);
        Vec3 stride = to.minus(from);
        double perWorld = projected.projection.pixelsPerWorld();
        Vec3 sizes = ArrowAreas.sizesOf(along.sizes(), projected)
                .times(Math.min(1 / perWorld, stride.length() / ArrowAreas.leastLength(along.sizes(), projected)));
        double base = !isShaft ? stride.length() - sizes.z() : along.sizes().doubleHeaded() ? sizes.z() : 0;
        double length = stride.length() - (isShaft ? sizes.z() : 0) - base;
        Vec3 forward = stride.normalized();
        Vec3 side = Vec3.ZERO
                .with(Math.abs(forward.z()) < 0.9 ? 2 : 0, 1)
                .cross(forward)
                .normalized()
                .times(isShaft ? sizes.x() : sizes.y());
        var axes = new Matrix3d(vector(side), vector(forward.cross(side)), vector(forward.times(length)));
        return length > 1e-7 ? copy(from.plus(forward.times(base)), axes, false) : Optional.empty();
    }

    private Optional<Instance> copy(Vec3 origin, Matrix3d axes, boolean isMirrored) {
        if (!origin.isFinite() || !axes.isFinite()) return Optional.empty();
        IntFunction<Vec3> vertexAt =
                vertex -> origin.plus(times(axes, triangles.vertices().get(vertex)));
        return Optional.of(new Instance(vertexAt, forNormals(axes), isMirrored));
    }

    private static Matrix3d forNormals(Matrix3d linear) {
        double largest = IntStream.range(0, 9)
                .mapToDouble(i -> Math.abs(linear.get(i / 3, i % 3)))
                .max()
                .orElseThrow();
        Matrix3d scaled = linear.scale(1 / largest, new Matrix3d());
        return scaled.cofactor(new Matrix3d()).scale(scaled.determinant() < 0 ? -1 : 1);
    }

    private static Vector3d vector(Vec3 at) {
        return new Vector3d(at.x(), at.y(), at.z());
    }
}
