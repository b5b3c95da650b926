package dev.plotwire.shapes.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.scales.Scale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Keeps shapes that start at zero on an axis that cannot show zero. */
public final class Baselines {
    private Baselines() {}

    /** Returns a function that raises what a scale cannot show to half the least of some values that it can. */
    public static DoubleUnaryOperator on(Scale scale, Column values) {
        if (Double.isFinite(scale.apply(0))) return value -> value;
        double floor = DoubleStream.of(values.toArray())
                        .filter(value -> Double.isFinite(scale.apply(value)))
                        .min()
                        .orElse(1)
                / 2;
        return value -> value <= 0 ? floor : value;
    }
}
