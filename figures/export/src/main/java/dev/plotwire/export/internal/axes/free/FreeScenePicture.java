package dev.plotwire.export.internal.axes.free;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.HalfSpace;
import dev.plotwire.export.internal.axes.Labels;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.FreeSceneNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Computes the camera of a 3D scene without axes. Twin: {@code FreeScenePicture.ts}. */
public final class FreeScenePicture {
    /** Arrowheads and the like reach a little beyond the data's sphere. */
    private static final double REACH = 1.5;

    private FreeScenePicture() {}

    public static AxisPicture of(FreeSceneNode node, List<Double> own) {
        boolean isOwn = own.size() == 6 && Vec3.of(d -> own.get(3 + d)).length() > 0;
        Vec3 target = isOwn ? Vec3.of(own::get) : node.lookAt();
        Vec3 offset = isOwn ? Vec3.of(d -> own.get(3 + d)) : offsetOf(node);
        Vec3 back = offset.normalized();
        Vec3 right = node.up().normalized().cross(back);
        if (right.length() < 1e-9) {
            // Looking straight down, any direction across will do.
            Vec3 any = Vec3.ZERO.with(Math.abs(back.x()) < 0.9 ? 0 : 1, 1);
            right = any.minus(back.times(any.dot(back)));
        }
        right = right.normalized();
        Vec3 eye = target.plus(offset).minus(node.center()).times(1 / node.radius());
        double distance = offset.length() / node.radius();
        double near = Math.max(distance / 100, eye.dot(back) - REACH);
        Rect box = node.box();
        double scale = Math.min(box.width(), box.height()) / 2 / Math.tan(node.fieldOfView() / 2) / distance;
        double far = Math.max(1.001 * near, eye.dot(back) + REACH);
        var projection = new Projection(
                Transform.IDENTITY,
                node.center(),
                Vec3.of(d -> node.radius()),
                Vec3.of(d -> 1),
                Projection.lookingFrom(eye, right, back.cross(right), back),
                Projection.perspective(distance, near, far, new Vec2(scale, scale), box.center()),
                true,
                Vec3.of(d -> 1e6),
                new HalfSpace(back.times(-1), back.dot(eye) - near - 0.01 * Math.min(near, 1)),
                box);
        var fills = List.of(new Fill(box.corners(), node.body().background()));
        var heading = Labels.heading(node.body().heading(), box, box.top());
        return new AxisPicture(projection, new Decoration(fills, List.of(), List.of(), heading, null, null));
    }

    private static Vec3 offsetOf(FreeSceneNode node) {
        if (node.eye() != null && node.eye().minus(node.lookAt()).length() > 0)
            return node.eye().minus(node.lookAt());
        Vec3 up = node.up().normalized();
        Quaterniond turn = up.z() < -1 + 1e-8
                ? new Quaterniond(0, -1, 0, 0)
                : new Quaterniond(-up.y(), up.x(), 0, 1 + up.z()).normalize();
        Vector3d side = turn.transform(new Vector3d(-0.6, -0.7025, 0.3827))
                .normalize((node.radius() + node.lookAt().minus(node.center()).length())
                        / Math.sin(node.fieldOfView() / 2));
        return new Vec3(side.x, side.y, side.z);
    }
}
