package dev.plotwire.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Range;

/**
 * An axis for points (theta, r), with theta in radians. Viewers drag to turn it, scroll or pinch to zoom the radius,
 * and double-click to reset.
 */
public final class PolarAxis extends AxisBlock<PolarAxis> {
    /** The radii that are shown, from low to high. Default: from the origin to just beyond the data. */
    public final RangeAttr<PolarAxis> rLimits = range("rLimits", () -> Range.AUTOMATIC);

    /** Whether an automatic lower r limit lies at the origin instead of just below the data. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rFromOrigin = value("rFromOrigin", true);

    /** The angles that are shown, from low to high; less than a full turn gives a sector. Default: 0 to 2π. */
    public final RangeAttr<PolarAxis> thetaLimits = range("thetaLimits", () -> new Range(0, 2 * Math.PI));

    /**
     * The r at the center. Anything but 0 distorts shapes. Default: 0; but while {@link #clipR} is on, a negative lower
     * r limit, or else the least negative r of the data.
     */
    public final AutoNumberAttr<PolarAxis> radiusAtOrigin = autoNumber("radiusAtOrigin");

    /** Whether a point below {@link #radiusAtOrigin} is a gap instead of landing opposite. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> clipR = value("clipR", true);

    /** An angle added to every theta, in radians. A compass is clockwise with -π/2. Default: 0. */
    public final NumberAttr<PolarAxis> theta0 = number("theta0", 0);

    /** The way in which theta grows. Default: {@link PolarDirection#COUNTERCLOCKWISE}. */
    public final ValueAttr<PolarAxis, PolarDirection> direction = value("direction", PolarDirection.COUNTERCLOCKWISE);

    /** Whether the r ticks are labeled. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rTickLabelsVisible = value("rTickLabelsVisible", true);

    /** Whether grid lines run through the r ticks. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rGridVisible = value("rGridVisible", true);

    /** Whether the theta ticks are labeled. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> thetaTickLabelsVisible = value("thetaTickLabelsVisible", true);

    /** Whether grid lines run through the theta ticks. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> thetaGridVisible = value("thetaGridVisible", true);

    /** Creates an empty axis. */
    public PolarAxis() {}

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        if (changed instanceof RangeAttr<?> limits
                && limits.get().from() > limits.get().to()) {
            throw new IllegalArgumentException(limits + " runs backward, from "
                    + limits.get().from() + " to " + limits.get().to() + ". Pass the smaller end first.");
        }
    }
}
