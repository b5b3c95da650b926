package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.signals.Signal;
import java.util.List;

/** Draws filled polygons, which may have holes and an outline. Its elements are the polygons. */
public final class Poly extends Recipe<Poly> {
    /** The polygons. */
    public final ListAttr<Poly, Polygon> polygons = list("polygons", List::of, Integer.MAX_VALUE);

    /** One color, or a color or number per polygon. Default: the next palette color, a little paler. */
    public final ColorAttr<Poly> color = cycledColor("color", 0.2);

    /** The width of the outlines, in pixels. Default: 0. */
    public final NumberAttr<Poly> strokeWidth = size("strokeWidth", 0);

    /** The color of the outlines. Default: the theme's line color, black. */
    public final SolidColorAttr<Poly> strokeColor = solidColor("strokeColor", token(Theme.LINE_COLOR));

    /** The dashes of the outlines. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<Poly, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    /** Whether sides are straight in data units, and so bend on a polar or a scaled axis. Default: false. */
    public final ValueAttr<Poly, Boolean> subdivide = value("subdivide", false);

    private Poly() {
        onePer(polygons, List::size, "polygons", color);
    }

    /** Draws the polygon with these corners. */
    public Poly(double[] x, double[] y) {
        this(converted("Poly.polygons", () -> Polygon.of(Points.of(x, y))));
    }

    /** Draws a polygon. */
    public Poly(Polygon polygon) {
        this(List.of(polygon));
    }

    /** Draws polygons. */
    public Poly(List<Polygon> polygons) {
        this();
        this.polygons.set(polygons);
    }

    /** Draws polygons that change. */
    public Poly(Signal<? extends List<Polygon>> polygons) {
        this();
        this.polygons.bindEach(polygons);
    }

    @Override
    protected void build() {
        Signal<PolygonPoints> fill = polygons.map(PolygonPoints::triangles);
        Mesh mesh = add(
                new Mesh(fill.map(all -> MeshData.of(all.points()))),
                face -> fill.get().ownerOf(3 * face));
        mesh.color.bind(derive(color, fill, (own, all) -> all.spread(own)));
        mesh.subdivide.bind(subdivide);
        mesh.shading.set(Shading.NONE);

        Signal<PolygonPoints> rings = polygons.map(PolygonPoints::rings);
        Lines outline = add(
                new Lines(rings.map(PolygonPoints::points)),
                point -> rings.get().ownerOf(point));
        outline.runsToEdge.set(true);
        outline.color.bind(strokeColor);
        outline.lineWidth.bind(strokeWidth);
        outline.lineStyle.bind(lineStyle);
        outline.subdivide.bind(subdivide);
        outline.visible.bind(strokeWidth.map(width -> width > 0));
    }
}
