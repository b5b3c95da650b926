package dev.plotwire.plots;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.signals.Signal;
import java.util.List;

/**
 * Draws an arrow for each vector, with its tip exactly at the vector's end. One that is shorter than its head shrinks
 * whole. 3D vectors in an {@code Axis3} are lit solids, sized in data units; all others are flat, sized in pixels.
 */
public final class Arrows extends ShadedPlot<Arrows> {
    /** The points and directions. */
    public final ValueAttr<Arrows, Vectors> vectors =
            value("vectors", Vectors.of(Points.of(new double[0][]), Points.of(new double[0][])));

    /** One color, or a color or number per arrow. Default: the theme's line color, black. */
    public final ColorAttr<Arrows> color = color("color", Theme.LINE_COLOR);

    /** The coloring of the heads. Default: {@link #color}. */
    public final ColorAttr<Arrows> arrowColor = color("arrowColor", color);

    /** The coloring of the shafts. Default: {@link #color}. */
    public final ColorAttr<Arrows> lineColor = color("lineColor", color);

    /** The part of an arrow that lies on its point. Default: {@link ArrowAlign#ORIGIN}. */
    public final ValueAttr<Arrows, ArrowAlign> align = value("align", ArrowAlign.ORIGIN);

    /** A factor on every direction. Default: 1. */
    public final NumberAttr<Arrows> lengthScale = number("lengthScale", 1);

    /** Whether directions are made unit length before {@link #lengthScale} applies. Default: false. */
    public final ValueAttr<Arrows, Boolean> normalize = value("normalize", false);

    /**
     * The size of the heads. A flat head is three quarters of it long and wide; a solid one is as wide as it says.
     * Default: 9 pixels if flat, else a quarter of the typical arrow's length.
     */
    public final AutoNumberAttr<Arrows> arrowSize = autoSize("arrowSize");

    /** The length of the heads, where it is not to follow {@link #arrowSize}. Default: automatic. */
    public final AutoNumberAttr<Arrows> arrowLength = autoSize("arrowLength");

    /** The width of the shafts. Default: 1 pixel if flat, else 0.4 of the head's width. */
    public final AutoNumberAttr<Arrows> lineWidth = autoSize("lineWidth");

    private Arrows() {
        onePer(vectors, Vectors::size, "arrows", color, arrowColor, lineColor);
    }

    /** Draws an arrow along (u, v) at each (x, y). */
    public Arrows(double[] x, double[] y, double[] u, double[] v) {
        this(converted("Arrows.vectors", () -> Vectors.of(Points.of(x, y), Points.of(u, v))));
    }

    /** Draws an arrow along (u, v, w) at each (x, y, z). */
    public Arrows(double[] x, double[] y, double[] z, double[] u, double[] v, double[] w) {
        this(converted("Arrows.vectors", () -> Vectors.of(Points.of(x, y, z), Points.of(u, v, w))));
    }

    /** Draws vectors. */
    public Arrows(Vectors vectors) {
        this();
        this.vectors.set(vectors);
    }

    /** Draws vectors that change. */
    public Arrows(Signal<Vectors> vectors) {
        this();
        this.vectors.bind(vectors);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(lineColor.get(), arrowColor.get());
    }

    @Override
    List<Points> positions() {
        return List.of(vectors.get().points());
    }

    @Override
    Bounds measure() {
        Vectors drawn = normalize.get() ? vectors.get().normalized() : vectors.get();
        double behind = align.get().fraction();
        return boundsOf(drawn.ends(-behind * lengthScale.get()))
                .union(boundsOf(drawn.ends((1 - behind) * lengthScale.get())));
    }
}
