package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * How an axis puts data on the figure: by a transform, by center and radius to unit space, where the limits are ±1,
 * times half to world space, by the view to the eye's space, and by the lens to homogeneous pixels with a depth of ±1.
 * Twin: {@code Projection.ts}.
 *
 * @param radius negative if the direction is reversed, and infinite if it is ignored
 * @param guard in unit space, what lies beyond this is not drawn
 * @param nearPlane in unit space
 */
public record Projection(
        Transform transform,
        Vec3 center,
        Vec3 radius,
        Vec3 half,
        Matrix4dc view,
        Matrix4dc lens,
        boolean isSolid,
        Vec3 guard,
        @Nullable HalfSpace nearPlane,
        Rect scissor) {
    /** In 2D, things this many pixels outside the axis may still reach into it. */
    public static final double GUARD_PIXELS = 2048;

    /** Maps {@code middle ± radius} onto a rectangle, turned about its center. */
    public static Projection flat(Transform transform, Vec2 middle, Vec2 radius, Rect box, double turn) {
        return new Projection(
                transform,
                new Vec3(middle.x(), middle.y(), 0),
                new Vec3(radius.x(), radius.y(), Double.POSITIVE_INFINITY),
                new Vec3(box.width() / 2, box.height() / 2, 1),
                new Matrix4d().rotationZ(turn),
                new Matrix4d()
                        .translation(box.center().x(), box.center().y(), 0)
                        .scale(1, 1, 0),
                false,
                new Vec3(1 + 2 * GUARD_PIXELS / box.width(), 1 + 2 * GUARD_PIXELS / box.height(), 1),
                null,
                box);
    }

    /** Returns a lens that draws the plane at a distance with some pixels per unit, around a pixel. */
    public static Matrix4d perspective(double distance, double near, double far, Vec2 scale, Vec2 middle) {
        return rows(
                new Vector4d(scale.x(), 0, -middle.x() / distance, 0),
                new Vector4d(0, scale.y(), -middle.y() / distance, 0),
                new Vector4d(0, 0, -(far + near) / (far - near) / distance, -2 * far * near / (far - near) / distance),
                new Vector4d(0, 0, -1 / distance, 0));
    }

    public static Matrix4d lookingFrom(Vec3 eye, Vec3 right, Vec3 up, Vec3 back) {
        Function<Vec3, Vector4d> row = axis -> new Vector4d(axis.x(), axis.y(), axis.z(), -axis.dot(eye));
        return rows(row.apply(right), row.apply(up), row.apply(back), new Vector4d(0, 0, 0, 1));
    }

    private static Matrix4d rows(Vector4d x, Vector4d y, Vector4d z, Vector4d w) {
        return new Matrix4d(x, y, z, w).transpose().determineProperties();
    }

    /** Returns the same projection with another scissor. */
    public Projection cutTo(Rect other) {
        return new Projection(transform, center, radius, half, view, lens, isSolid, guard, nearPlane, other);
    }

    /** Returns the pixel and the depth. */
    public static Vec3 project(Matrix4dc m, Vec3 at) {
        double w = m.m03() * at.x() + m.m13() * at.y() + m.m23() * at.z() + m.m33();
        return new Vec3(
                (m.m00() * at.x() + m.m10() * at.y() + m.m20() * at.z() + m.m30()) / w,
                (m.m01() * at.x() + m.m11() * at.y() + m.m21() * at.z() + m.m31()) / w,
                (m.m02() * at.x() + m.m12() * at.y() + m.m22() * at.z() + m.m32()) / w);
    }

    /** From world space to homogeneous pixels. */
    public Matrix4d camera() {
        return lens.mul(view, new Matrix4d());
    }

    /** The same for a picture with so many pixels to each of the figure's. */
    public Matrix4d camera(double ratio) {
        return new Matrix4d().scaling(ratio, ratio, 1).mul(camera());
    }

    public Matrix4d unitToPixel() {
        return camera().scale(half.x(), half.y(), half.z());
    }

    public Vec3 worldPerData() {
        return Vec3.of(d -> half.get(d) / radius.get(d));
    }

    /** In perspective, at the distance of the view's center. */
    public double pixelsPerWorld() {
        return Math.abs(lens.m11());
    }

    /** On a flat axis, a reversed direction has negative data units. */
    public Vec2 pixelsPer(Units units) {
        double even = worldPerData().length() / Math.sqrt(3) * pixelsPerWorld();
        return switch (units) {
            case PIXEL -> new Vec2(1, 1);
            case CLIP -> new Vec2(scissor.width() / 2, scissor.height() / 2);
            case RELATIVE -> new Vec2(scissor.width(), scissor.height());
            case DATA -> isSolid ? new Vec2(even, even) : worldPerData().xy();
        };
    }

    /** Returns the depth by which something gets nearer when it moves a pixel's length toward the eye. */
    public double depthPerPixel() {
        return Math.abs(lens.m32() * lens.m23()) / pixelsPerWorld();
    }
}
