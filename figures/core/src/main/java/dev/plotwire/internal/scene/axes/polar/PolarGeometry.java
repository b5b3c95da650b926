package dev.plotwire.internal.scene.axes.polar;

import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.internal.TextMetrics;
import java.util.Objects;

/** Where points and labels of a polar axis lie. Twin: {@code PolarGeometry.ts}. */
public final class PolarGeometry {
    private static final double QUARTER = Math.PI / 2;
    private static final double TURN = 2 * Math.PI;

    /** The r labels stand beside the ray at the screen angle {@code ray}, moved in the direction {@code aside}. */
    public record LabelPose(double ray, double aside, double rotation, Vec2 anchor) {}

    private PolarGeometry() {}

    /** Takes a data point to the plane, or to NaN if it is clipped. */
    public static Vec2 toPlane(BlockNode.PolarMapping mapping, Vec2 point) {
        double angle = screenAngle(mapping, mapping.thetaAsX() ? point.x() : point.y());
        double radius = (mapping.thetaAsX() ? point.y() : point.x()) - mapping.radiusAtOrigin();
        if (mapping.clipR() && radius < 0) return new Vec2(Double.NaN, Double.NaN);
        return new Vec2(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    /** Takes a point of the plane back to data, with theta from 0 to 2π. */
    public static Vec2 fromPlane(BlockNode.PolarMapping mapping, Vec2 point) {
        double theta = modulo(mapping.direction() * Math.atan2(point.y(), point.x()) - mapping.theta0(), TURN);
        double r = Math.hypot(point.x(), point.y()) + mapping.radiusAtOrigin();
        return mapping.thetaAsX() ? new Vec2(theta, r) : new Vec2(r, theta);
    }

    /** Returns the part of the outer radius at which an r lies. */
    public static double radialFraction(BlockNode.PolarMapping mapping, Interval limits, double r) {
        return Math.max(0, r - mapping.radiusAtOrigin()) / (limits.high() - mapping.radiusAtOrigin());
    }

    public static LabelPose rLabelPose(BlockNode.PolarMapping mapping, Interval theta, BlockNode.RadialLabels labels) {
        double edge = (mapping.direction() < 0) != labels.mirrored() ? theta.high() : theta.low();
        double ray = screenAngle(mapping, Objects.requireNonNullElse(labels.ray(), edge));
        double aside = ray + (labels.mirrored() ? QUARTER : -QUARTER);
        double aligned = modulo(aside + QUARTER / 2, QUARTER) - QUARTER / 2;
        double rotation = switch (labels.turn()) {
            case AUTOMATIC -> theta.span() > 1.9 * Math.PI ? 0 : aligned;
            case FIXED -> labels.rotation();
            case RADIAL -> aside;
            case ALIGNED -> aligned;
        };
        return new LabelPose(ray, aside, rotation, TextMetrics.anchorFacing(aside - rotation));
    }

    public static double screenAngle(BlockNode.PolarMapping mapping, double theta) {
        return mapping.direction() * (theta + mapping.theta0());
    }

    public static double modulo(double value, double divisor) {
        return (value % divisor + divisor) % divisor;
    }
}
