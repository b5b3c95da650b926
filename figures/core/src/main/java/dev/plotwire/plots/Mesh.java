package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.MeshData;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;
import java.util.List;

/** Draws a surface of triangles. */
public final class Mesh extends ShadedPlot<Mesh> {
    /** The vertices and faces. */
    public final ValueAttr<Mesh, MeshData> data = value("data", MeshData.of(Points.of(new double[0][])));

    /**
     * One color, or a color or number per vertex. Across a triangle, numbers are blended first and then mapped.
     * Default: the next palette color, a little paler.
     */
    public final ColorAttr<Mesh> color = cycledColor("color", 0.2);

    private Mesh() {
        onePer(data, mesh -> mesh.vertices().size(), "vertices", color);
    }

    /** Draws a triangle for each three vertices in a row. */
    public Mesh(double[] x, double[] y, double[] z) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(x, y, z))));
    }

    /** Draws faces of three vertex indices each, counted from 0. */
    public Mesh(double[] x, double[] y, double[] z, int[][] faces) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(x, y, z), faces)));
    }

    /** Draws faces of three vertex indices each, over vertices of two or three coordinates each. */
    public Mesh(double[][] vertices, int[][] faces) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(vertices), faces)));
    }

    /** Draws a mesh. */
    public Mesh(MeshData data) {
        this();
        this.data.set(data);
    }

    /** Draws a mesh that changes. */
    public Mesh(Signal<MeshData> data) {
        this();
        this.data.bind(data);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    List<Points> positions() {
        return List.of(data.get().vertices());
    }
}
