package dev.plotwire.internal.algorithms.coordinates;

import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.stream.IntStream;

/** The coordinate system of a flat axis. */
public record FlatCoordinates(ScaleRule x, ScaleRule y) implements CoordinateSystem {
    public static final FlatCoordinates LINEAR = new FlatCoordinates(EVEN, EVEN);

    private static final int CUTS = 128;

    @Override
    public ScaleRule scale(int dimension) {
        return dimension == 0 ? x : dimension == 1 ? y : EVEN;
    }

    @Override
    public boolean isRectangular() {
        return true;
    }

    @Override
    public double[] cuts(int dimension, Extent values, boolean areData) {
        ScaleRule scale = scale(dimension);
        if (scale.equals(EVEN) || !areData) return new double[0];
        Interval scaled = Scales.forward(scale, ScaledLimits.shown(scale, values));
        return IntStream.range(1, CUTS)
                .mapToDouble(i -> Scales.inverse(scale, scaled.low() + scaled.span() * i / CUTS))
                .filter(Double::isFinite)
                .toArray();
    }
}
