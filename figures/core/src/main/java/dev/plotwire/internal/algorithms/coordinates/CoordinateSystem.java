package dev.plotwire.internal.algorithms.coordinates;

import dev.plotwire.protocol.scene.ScaleRule;
import java.util.List;

/**
 * What an axis does to positions, as far as limits and cell edges depend on it.
 *
 * @param rules for x, y and z
 * @param radial the dimension that is a polar axis's radius; -1 on any other axis
 */
public record CoordinateSystem(List<ScaleRule> rules, int radial) {
    private static final ScaleRule EVEN = new ScaleRule.LinearScale();
    public static final CoordinateSystem LINEAR = flat(EVEN, EVEN);

    public static CoordinateSystem flat(ScaleRule x, ScaleRule y) {
        return new CoordinateSystem(List.of(x, y, EVEN), -1);
    }

    public static CoordinateSystem polar(boolean thetaAsX) {
        return new CoordinateSystem(LINEAR.rules, thetaAsX ? 1 : 0);
    }

    public boolean isPolar() {
        return radial >= 0;
    }

    public boolean isEven(int dimension) {
        return rules.get(dimension).equals(EVEN);
    }
}
