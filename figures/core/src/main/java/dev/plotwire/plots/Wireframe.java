package dev.plotwire.plots;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;

/**
 * Draws each edge of a mesh's faces once, so a quad has no diagonal. It shows evenly on a surface of the same shape.
 * Its points are the mesh's vertices.
 */
public final class Wireframe extends LinePlot<Wireframe> {
    /** The vertices and faces. */
    public final MeshAttr<Wireframe> data = new MeshAttr<>(this, "data", () -> MeshData.NONE);

    private Wireframe() {
        runsThrough(data, mesh -> mesh.vertices().size(), "vertices");
    }

    /** Draws the grid lines of a height field with a column per x and a row per y. */
    public Wireframe(double[] x, double[] y, double[][] z) {
        this(converted(
                "Wireframe.data",
                () -> HeightField.of(Column.of(x), Column.of(y), Matrix.of(z)).mesh()));
    }

    /** Draws the edges of a mesh. */
    public Wireframe(MeshData data) {
        this();
        this.data.set(data);
    }

    /** Draws the edges of a mesh that changes. */
    public Wireframe(Signal<MeshData> data) {
        this();
        this.data.bind(data);
    }

    @Override
    Points positions() {
        return data.get().vertices();
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.wireframe(this);
    }
}
