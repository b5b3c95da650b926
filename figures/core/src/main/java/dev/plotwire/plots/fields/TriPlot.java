package dev.plotwire.plots.fields;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.Delaunay;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.signals.Signal;

/** Draws the edges of the Delaunay triangles of points. Its elements are the points. */
public final class TriPlot extends Recipe<TriPlot> {
    /** The corners. With a z, the triangles are found from x and y alone. */
    public final PointsAttr<TriPlot> points = new PointsAttr<>(this, "points");

    /** One color, or a color or number per point. Default: the next palette color. */
    public final ColorAttr<TriPlot> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: 1. */
    public final NumberAttr<TriPlot> lineWidth = size("lineWidth", 1);

    /** The size of a marker at each point, in pixels. Default: 6. */
    public final NumberAttr<TriPlot> markerSize = size("markerSize", 6);

    private final Signal<MeshData> mesh = Signal.computed(() -> MeshData.of(
            points.get(),
            new Delaunay(points.get(), axis().xScale(), axis().yScale())
                    .triangles()
                    .toArray(int[][]::new)));

    private TriPlot() {
        onePer(points, Points::size, "points", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar");
    }

    /** Draws points from equally long arrays. */
    public TriPlot(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public TriPlot(Column x, Column y) {
        this(converted("TriPlot.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public TriPlot(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public TriPlot(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    /** Returns the triangles, as a {@code Mesh} takes them. */
    public Signal<MeshData> mesh() {
        return mesh;
    }

    @Override
    protected void build() {
        add(new Wireframe(mesh)).color.bind(color).lineWidth.bind(lineWidth);
        add(new Scatter(points)).color.bind(color).markerSize.bind(markerSize);
    }
}
