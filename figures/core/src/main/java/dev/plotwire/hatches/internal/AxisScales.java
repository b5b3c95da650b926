package dev.plotwire.hatches.internal;

import dev.plotwire.protocol.scene.ScaleRule;
import java.util.List;

/**
 * What an axis does to positions, as far as limits and cell edges depend on it.
 *
 * @param rules for x, y and z
 * @param radial the dimension that is a polar axis's radius; -1 on any other axis
 */
public record AxisScales(List<ScaleRule> rules, int radial) {
    private static final ScaleRule EVEN = new ScaleRule.LinearScale();
    public static final AxisScales LINEAR = flat(EVEN, EVEN);

    public static AxisScales flat(ScaleRule x, ScaleRule y) {
        return new AxisScales(List.of(x, y, EVEN), -1);
    }

    public static AxisScales polar(boolean thetaAsX) {
        return new AxisScales(LINEAR.rules, thetaAsX ? 1 : 0);
    }

    public boolean isPolar() {
        return radial >= 0;
    }

    public boolean isEven(int dimension) {
        return rules.get(dimension).equals(EVEN);
    }
}
