package dev.plotwire.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.scales.Scale;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.util.List;

/**
 * An axis for points (theta, r), with theta in radians. Viewers drag to turn it, scroll or pinch to zoom the radius,
 * and double-click to reset. In its gestures, X stands for theta and Y for r.
 */
public final class PolarAxis extends RuledAxis<PolarAxis> {
    /**
     * The radii that are shown, from low to high; starting above the origin leaves a hole. Default: from the origin to
     * just beyond the data.
     */
    public final RangeAttr<PolarAxis> rLimits = range("rLimits", () -> Range.AUTOMATIC);

    /** Whether an automatic lower r limit lies at the origin instead of just below the data. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rFromOrigin = value("rFromOrigin", true);

    /** The angles that are shown, from low to high; less than a full turn gives a sector. Default: 0 to 2π. */
    public final RangeAttr<PolarAxis> thetaLimits = range("thetaLimits", () -> new Range(0, 2 * Math.PI));

    /**
     * The r at the center, in data units. Anything but 0 distorts shapes. Default: 0; but while {@link #clipR} is on, a
     * negative lower r limit, or else the lowest r of the data if that is negative.
     */
    public final AutoNumberAttr<PolarAxis> radiusAtOrigin = autoNumber("radiusAtOrigin");

    /** Whether a point below {@link #radiusAtOrigin} is a gap instead of landing opposite. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> clipR = value("clipR", true);

    /** Whether plots are cut off at the edges of the circle, ring or sector. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> clip = value("clip", true);

    /** An angle added to every theta, in radians. A compass is clockwise with -π/2. Default: 0. */
    public final NumberAttr<PolarAxis> theta0 = number("theta0", 0);

    /** The way in which theta grows. Default: {@link PolarDirection#COUNTERCLOCKWISE}. */
    public final ValueAttr<PolarAxis, PolarDirection> direction = value("direction", PolarDirection.COUNTERCLOCKWISE);

    /** Whether points are (theta, r) and not (r, theta). Default: true. */
    public final ValueAttr<PolarAxis, Boolean> thetaAsX = value("thetaAsX", true);

    /** Where the r ticks are. Default: {@link Ticks#automatic}. */
    public final ValueAttr<PolarAxis, Ticks> rTicks = value("rTicks", Ticks.automatic());

    /** What the r tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<PolarAxis> rTickFormat = new TickFormatAttr<>(this, "rTickFormat");

    /** Whether the marks at the r ticks are drawn. Default: false. */
    public final ValueAttr<PolarAxis, Boolean> rTicksVisible = value("rTicksVisible", false);

    /** Whether the r ticks are labeled. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rTickLabelsVisible = value("rTickLabelsVisible", true);

    /** Whether grid lines run through the r ticks. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> rGridVisible = flag("rGridVisible", () -> true);

    /** Where the theta ticks are. Default: {@link Ticks#automatic}. */
    public final ValueAttr<PolarAxis, Ticks> thetaTicks = value("thetaTicks", Ticks.automatic());

    /** What the theta tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<PolarAxis> thetaTickFormat = new TickFormatAttr<>(this, "thetaTickFormat");

    /** Whether the marks at the theta ticks are drawn. Default: false. */
    public final ValueAttr<PolarAxis, Boolean> thetaTicksVisible = value("thetaTicksVisible", false);

    /** Whether the theta ticks are labeled. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> thetaTickLabelsVisible = value("thetaTickLabelsVisible", true);

    /** Whether grid lines run through the theta ticks. Default: true. */
    public final ValueAttr<PolarAxis, Boolean> thetaGridVisible = flag("thetaGridVisible", () -> true);

    /** Whether faint circles run halfway between the r ticks. Default: false. */
    public final ValueAttr<PolarAxis, Boolean> rMinorGridVisible = value("rMinorGridVisible", false);

    /** Whether faint rays run halfway between the theta ticks. Default: false. */
    public final ValueAttr<PolarAxis, Boolean> thetaMinorGridVisible = value("thetaMinorGridVisible", false);

    /** The theta, in radians, of the ray beside which the r labels stand. Default: an edge of the sector. */
    public final AutoNumberAttr<PolarAxis> rTickAngle = autoNumber("rTickAngle");

    /** Whether the r labels stand on the ray's other side, and by default at the other edge. Default: false. */
    public final ValueAttr<PolarAxis, Boolean> rTicksMirrored = value("rTicksMirrored", false);

    /** How the r labels are turned. Default: {@link RadialLabelStyle#AUTOMATIC}. */
    public final ValueAttr<PolarAxis, RadialLabelStyle> rTickLabelStyle =
            value("rTickLabelStyle", RadialLabelStyle.AUTOMATIC);

    /** A turn of the r labels in radians, which takes the place of {@link #rTickLabelStyle}. Default: automatic. */
    public final AutoNumberAttr<PolarAxis> rTickLabelRotation = autoNumber("rTickLabelRotation");

    /** Creates an empty axis. */
    public PolarAxis() {}

    @Override
    public PolarAxis hideDecorations() {
        return hide(
                rTicksVisible,
                rTickLabelsVisible,
                rGridVisible,
                rMinorGridVisible,
                thetaTicksVisible,
                thetaTickLabelsVisible,
                thetaGridVisible,
                thetaMinorGridVisible);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        if (changed instanceof RangeAttr<?> limits
                && limits.get().from() > limits.get().to()) {
            throw new IllegalArgumentException(limits + " runs backward, from "
                    + limits.get().from() + " to " + limits.get().to() + ". Pass the smaller end first.");
        }
    }

    @Override
    AxisDefaults defaults() {
        return new AxisDefaults(
                1.2, false, Gesture.X_ONLY, Gesture.Y_ONLY, List.of(Gesture.X_ONLY, Gesture.Y_ONLY), 5, 2, 0.5);
    }

    @Override
    Surroundings surroundings() {
        return new Surroundings(Surroundings.Kind.POLAR, Scale.IDENTITY, Scale.IDENTITY);
    }
}
