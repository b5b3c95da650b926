package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Range;

/** A 3D box. Viewers drag to turn it, Shift-drag to pan, scroll or pinch to zoom, and double-click to reset. */
public final class Axis3 extends CartesianAxis<Axis3> {
    /** The name of the z direction. Default: "z". */
    public final TextAttr<Axis3> zLabel = text("zLabel", defaultLabel("z"));

    /** The z range that is shown; from high to low reverses it. Default: both ends follow the data. */
    public final RangeAttr<Axis3> zLimits = range("zLimits", () -> Range.AUTOMATIC);

    /** Whether the marks at the z ticks are drawn. Default: true. */
    public final ValueAttr<Axis3, Boolean> zTicksVisible = value("zTicksVisible", true);

    /** Whether the z ticks are labeled. Default: true. */
    public final ValueAttr<Axis3, Boolean> zTickLabelsVisible = value("zTickLabelsVisible", true);

    /** Whether grid lines run through the z ticks. Default: true. */
    public final ValueAttr<Axis3, Boolean> zGridVisible = value("zGridVisible", true);

    /** The direction of the camera around the z axis, in radians from +x. Default: 1.275π. */
    public final NumberAttr<Axis3> azimuth = number("azimuth", 1.275 * Math.PI);

    /** The camera's angle above the x-y plane, in radians; it stops just short of ±π/2. Default: π/8. */
    public final NumberAttr<Axis3> elevation = number("elevation", Math.PI / 8);

    /** From 0 (parallel edges stay parallel) to 1 (a field of view of 90°). Default: 0. */
    public final NumberAttr<Axis3> perspectiveness = fraction("perspectiveness", 0);

    /** The proportions of the box. Default: 1 : 1 : 2/3. */
    public final ValueAttr<Axis3, Aspect3> aspect = value("aspect", Aspect3.of(1, 1, 2.0 / 3));

    /** Creates an empty axis. */
    public Axis3() {}

    @Override
    String defaultLabel(String direction) {
        return direction;
    }
}
