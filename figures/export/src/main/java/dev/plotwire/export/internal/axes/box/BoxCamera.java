package dev.plotwire.export.internal.axes.box;

import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.protocol.scene.BlockNode.BoxFit;
import dev.plotwire.protocol.scene.BlockNode.BoxLens;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * The camera of a 3D box: it looks at the center, with z up. Twin: {@code BoxCamera.ts}.
 *
 * @param scale pixels per world unit at the box's center, across and up
 */
record BoxCamera(Matrix4d view, Matrix4d lens, Vec2 scale) {
    /**
     * Aims at a box with sides of at most ±1, and fits it to the room. The framing is a shift, with a zoom as its z.
     */
    static BoxCamera of(BoxLens lens, Vec3 half, Rect room, Vec3 framing) {
        double distance = Math.sqrt(3) / Math.sin(Math.toRadians(0.5 + 89.5 * lens.perspectiveness()) / 2);
        var right = new Vec3(-Math.sin(lens.azimuth()), Math.cos(lens.azimuth()), 0);
        var back = new Vec3(
                Math.cos(lens.elevation()) * right.y(),
                -Math.cos(lens.elevation()) * right.x(),
                Math.sin(lens.elevation()));
        Matrix4d view = Projection.lookingFrom(back.times(distance), right, back.cross(right), back);
        BiFunction<Vec2, Vec2, Matrix4d> lensOf =
                (scale, at) -> Projection.perspective(distance, distance - 1.8, distance + 1.8, scale, at);
        Matrix4d unit = lensOf.apply(new Vec2(1, 1), Vec2.ORIGIN).mul(view);
        Rect drawn = lens.fit() == BoxFit.FIT || lens.fit() == BoxFit.FREE
                ? new Rect(0, 0, 0, 0).grown(half.length() / Math.sqrt(1 - half.dot(half) / (distance * distance)))
                : Rect.around(IntStream.range(0, 8)
                        .mapToObj(bits -> Vec3.of(d -> (2 * (bits >> d & 1) - 1) * half.get(d)))
                        .map(corner -> Projection.project(unit, corner).xy())
                        .toList());
        double across = room.width() / drawn.width();
        double upward = room.height() / drawn.height();
        DoubleUnaryOperator fitted =
                own -> framing.z() * Math.max(1, lens.fit() == BoxFit.STRETCH ? own : Math.min(across, upward));
        var scale = new Vec2(fitted.applyAsDouble(across), fitted.applyAsDouble(upward));
        var middle = new Vec2(
                room.center().x() - scale.x() * drawn.center().x() + framing.x(),
                room.center().y() - scale.y() * drawn.center().y() + framing.y());
        return new BoxCamera(view, lensOf.apply(scale, middle), scale);
    }
}
