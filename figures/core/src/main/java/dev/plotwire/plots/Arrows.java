package dev.plotwire.plots;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Draws an arrow for each vector, with its tip exactly at the vector's end. One that is too short for its head shrinks
 * whole. Arrows are either lit solids, which stay round in a box of unequal scales, or flat shapes that face the
 * viewer.
 */
public final class Arrows extends ShadedPlot<Arrows> {
    /** The points and directions. */
    public final ValueAttr<Arrows, Vectors> vectors = value("vectors", Vectors.of(Points.NONE, Points.NONE));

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
     * Whether the arrows are solids in a 3D axis. On any other axis they are flat. Default: whether the vectors are 3D.
     */
    public final ValueAttr<Arrows, Boolean> solid = flag("solid", () -> dimensions() == 3);

    /** What the sizes count in. Default: none, for data units if the arrows are solid and pixels if flat. */
    public final OptionalAttr<Arrows, Space> markerSpace = new OptionalAttr<>(this, "markerSpace");

    /**
     * The size of the heads. A flat head is three quarters of it long and wide; a solid one is as wide as it says.
     * Default: 9 pixels, or in data units a quarter of the typical arrow's length.
     */
    public final AutoNumberAttr<Arrows> arrowSize = autoSize("arrowSize");

    /**
     * The length of the heads in the units of {@link #markerSpace}, where it is not to follow {@link #arrowSize}.
     * Default: automatic.
     */
    public final AutoNumberAttr<Arrows> arrowLength = autoSize("arrowLength");

    /** The width of the shafts. Default: 1 pixel if flat and sized in pixels, else in proportion to the head. */
    public final AutoNumberAttr<Arrows> lineWidth = autoSize("lineWidth");

    /** The shortest shaft, in the units of {@link #markerSpace}. An arrow with less room shrinks whole. Default: 0. */
    public final NumberAttr<Arrows> minShaftLength = size("minShaftLength", 0);

    /** Whether there is a head at the start too. Default: false. */
    public final ValueAttr<Arrows, Boolean> doubleHeaded = value("doubleHeaded", false);

    /** The dashes of flat shafts. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<Arrows, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    /**
     * The shape of flat heads, which points up and is stretched to the head's size. Default:
     * {@link Marker#UP_TRIANGLE}.
     */
    public final ValueAttr<Arrows, Marker> headMarker = value("headMarker", Marker.UP_TRIANGLE);

    /**
     * A mesh for solid heads: 1 wide around the z axis, and stretched along +z to the head's length. Default: a cone.
     */
    public final OptionalAttr<Arrows, MeshData> headMesh = new OptionalAttr<>(this, "headMesh");

    /** A mesh for solid shafts, as for {@link #headMesh}. Default: a cylinder. */
    public final OptionalAttr<Arrows, MeshData> shaftMesh = new OptionalAttr<>(this, "shaftMesh");

    /** The number of segments around the cone and the cylinder, from 3 to 1,024. Default: 32. */
    public final ValueAttr<Arrows, Integer> quality = count("quality", () -> 32, 3, 1024);

    private final Signal<Vectors> drawn = Signal.computed(this::anchored);

    static {
        PlotAccess.VECTORS.install(arrows -> arrows.drawn.get());
    }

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

    /** Draws an arrow at each point of a grid. u and v have a column per x and a row per y. */
    public Arrows(double[] x, double[] y, double[][] u, double[][] v) {
        this(converted("Arrows.vectors", () -> Vectors.grid(Column.of(x), Column.of(y), Matrix.of(u), Matrix.of(v))));
    }

    /** Draws a field at each point of a 2D grid, with x changing fastest. */
    public Arrows(double[] x, double[] y, UnaryOperator<Point> field) {
        this(Vectors.sample(Points.grid(Column.of(x), Column.of(y)), field));
    }

    /** Draws a field at each point of a 3D grid, with x changing fastest and z slowest. */
    public Arrows(double[] x, double[] y, double[] z, UnaryOperator<Point> field) {
        this(Vectors.sample(Points.grid(Column.of(x), Column.of(y), Column.of(z)), field));
    }

    /** Draws an arrow along each direction. For ends in their place, see {@link Vectors#between}. */
    public Arrows(Points points, Points directions) {
        this(converted("Arrows.vectors", () -> Vectors.of(points, directions)));
    }

    /** Draws one arrow, which is 3D if either z is not 0. */
    public Arrows(Point point, Point direction) {
        this(
                Points.of(point, direction).pick(1, i -> 0),
                Points.of(point, direction).pick(1, i -> 1));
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
    Points positions() {
        return vectors.get().points();
    }

    @Override
    List<Points> outline() {
        double behind = align.get().fraction();
        return List.of(
                drawn.get().ends(-behind * lengthScale.get()), drawn.get().ends((1 - behind) * lengthScale.get()));
    }

    private Vectors anchored() {
        Vectors given = vectors.get();
        Vectors anchored =
                given.endsGiven() ? Vectors.of(given.ends(align.get().fraction()), given.directions()) : given;
        return normalize.get() ? anchored.normalized() : anchored;
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.arrows(this);
    }
}
