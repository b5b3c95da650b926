package dev.plotwire.export.internal.axes;

import dev.plotwire.internal.scene.axes.polar.PolarGeometry;
import dev.plotwire.protocol.scene.BlockNode.PolarMapping;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.ScaleRule.LinearScale;
import dev.plotwire.protocol.scene.ScaleRule.SqrtScale;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.internal.Scales;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The step from data to a space that a matrix can take to the screen. A result that is not finite is a gap.
 *
 * @param isCurved whether straight lines may come out bent
 */
public record Transform(UnaryOperator<Vec3> forward, UnaryOperator<Vec3> inverse, boolean isCurved) {
    static final Transform IDENTITY = new Transform(point -> point, point -> point, false);

    static Transform scales(ScaleRule x, ScaleRule y) {
        if (x instanceof LinearScale && y instanceof LinearScale) return IDENTITY;
        return new Transform(
                at -> new Vec3(shown(x, at.x()), shown(y, at.y()), at.z()),
                at -> new Vec3(Scales.inverse(x, at.x()), Scales.inverse(y, at.y()), at.z()),
                true);
    }

    /** Leaves out theta0, which only turns the picture. */
    static Transform polar(PolarMapping given) {
        var mapping = new PolarMapping(given.radiusAtOrigin(), 0, given.direction(), given.clipR(), given.thetaAsX());
        BiFunction<Vec2, Vec3, Vec3> lifted = (flat, at) -> new Vec3(flat.x(), flat.y(), at.z());
        return new Transform(
                at -> lifted.apply(PolarGeometry.toPlane(mapping, at.xy()), at),
                at -> lifted.apply(PolarGeometry.fromPlane(mapping, at.xy()), at),
                true);
    }

    Transform then(Transform next) {
        if (equals(IDENTITY) || next.equals(IDENTITY)) return equals(IDENTITY) ? next : this;
        return new Transform(
                at -> next.forward.apply(forward.apply(at)),
                at -> inverse.apply(next.inverse.apply(at)),
                isCurved || next.isCurved);
    }

    private static double shown(ScaleRule scale, double value) {
        return scale instanceof SqrtScale && value < 0 ? Double.NaN : Scales.forward(scale, value);
    }
}
