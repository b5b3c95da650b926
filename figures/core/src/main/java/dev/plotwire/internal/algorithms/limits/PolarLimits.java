package dev.plotwire.internal.algorithms.limits;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import java.util.OptionalDouble;

/** The limits of a polar axis, and the r at its center. */
public record PolarLimits(Interval theta, Interval r, double radiusAtOrigin) {
    private static final double TURN = 2 * Math.PI;
    private static final double EMPTY_R_SPAN = 10;
    private static final double NARROW = 0.1;

    /** What the user asked for. See {@code PolarAxis} for each. */
    public record Request(
            Range theta, Range r, boolean rFromOrigin, OptionalDouble radiusAtOrigin, boolean clipR, double margin) {}

    public static PolarLimits of(Request request, Extent theta, Extent r) {
        double origin = request.radiusAtOrigin.orElseGet(() -> automaticOrigin(request, r));
        Interval angles = AutoLimits.overridden(automaticTheta(theta, request.margin), request.theta);
        Interval radii = AutoLimits.overridden(automaticR(request, r, origin), request.r);
        return new PolarLimits(
                new Interval(angles.low(), Math.min(angles.high(), angles.low() + TURN)),
                radii.high() > origin ? radii : AutoLimits.drawable(origin, origin + radii.span()),
                origin);
    }

    private static double automaticOrigin(Request request, Extent r) {
        if (!request.clipR) return 0;
        if (request.r.from() < 0) return request.r.from();
        // With the center at a constant r, all data would be one dot.
        return r.min() < 0 ? AutoLimits.around(r.min(), r.max(), 0).low() : 0;
    }

    private static Interval automaticR(Request request, Extent r, double origin) {
        if (r.isEmpty()) return new Interval(origin, Math.max(0, origin) + EMPTY_R_SPAN);
        // Unclipped points below the origin land on the opposite side, and need room there.
        boolean folds = !request.clipR && r.min() < origin;
        double min = folds ? origin : r.min();
        double max = folds ? Math.max(r.max(), 2 * origin - r.min()) : r.max();
        // A margin of their own spread would put nearly constant data on the rim.
        boolean isNarrow =
                (request.rFromOrigin && max - min < NARROW * (max - origin)) || !AutoLimits.isSpread(min, max);
        double room = request.margin * (max - (isNarrow ? origin : min));
        double low = request.rFromOrigin || !AutoLimits.isSpread(min, max) ? origin : Math.max(origin, min - room);
        return max > low ? new Interval(low, max + room) : new Interval(low, low + EMPTY_R_SPAN);
    }

    private static Interval automaticTheta(Extent theta, double margin) {
        double span = theta.max() - theta.min();
        if (!AutoLimits.isSpread(theta.min(), theta.max())) return new Interval(0, TURN);
        if (span > 1.5 * Math.PI) return new Interval(theta.min(), theta.min() + TURN);
        return new Interval(theta.min() - margin * span, theta.max() + margin * span);
    }
}
