package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Locale;

/** Draws a surface of faces. Its elements are its faces. */
public final class Mesh extends TexturedPlot<Mesh> {
    /** The vertices and faces. */
    public final MeshAttr<Mesh> data = new MeshAttr<>(this, "data", () -> MeshData.NONE);

    /**
     * One color, a color or number per vertex or per face, or a texture. Across a triangle, numbers are blended first
     * and then mapped. Default: the mesh's own, or else the next palette color, a little paler.
     */
    public final ColorAttr<Mesh> color =
            cycledColor("color", 0.2, () -> data.get().color());

    /** Whether colors belong to vertices or to faces. Default: {@link ColorPer#AUTOMATIC}. */
    public final ValueAttr<Mesh, ColorPer> colorPer = value("colorPer", ColorPer.AUTOMATIC);

    /** Whether light follows the given or computed normals, and not each triangle's own plane. Default: true. */
    public final ValueAttr<Mesh, Boolean> smooth = value("smooth", true);

    /** Whether edges are straight in data units, and so bend on a polar or a scaled axis. Default: false. */
    public final ValueAttr<Mesh, Boolean> subdivide = value("subdivide", false);

    static {
        PlotAccess.COLORS_FACES.install(mesh -> mesh::colorsFaces);
    }

    private Mesh() {
        require(this::checkColor, color, data, colorPer);
    }

    /** Draws a triangle for each three vertices in a row. */
    public Mesh(double[] x, double[] y, double[] z) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(x, y, z))));
    }

    /** Draws faces of three or more vertex indices each, counted from 0. */
    public Mesh(double[] x, double[] y, double[] z, int[][] faces) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(x, y, z), faces)));
    }

    /** Draws faces of three or more vertex indices each, over vertices of two or three coordinates each. */
    public Mesh(double[][] vertices, int[][] faces) {
        this(converted("Mesh.data", () -> MeshData.of(Points.of(vertices), faces)));
    }

    /** Draws several meshes as one, with their faces numbered through. */
    public Mesh(List<MeshData> meshes) {
        this(MeshData.join(meshes));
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

    private boolean colorsFaces(int count) {
        return colorPer.get() == ColorPer.FACE
                || (colorPer.get() == ColorPer.AUTOMATIC
                        && count != data.get().vertices().size());
    }

    @Override
    Points positions() {
        return data.get().vertices();
    }

    private void checkColor() {
        if (color.get() instanceof Sampler sampler) checkUv(color, sampler, data.get());
        Rule.lengthOf(color.get()).ifPresent(count -> {
            MeshData mesh = data.get();
            if (count
                    == (colorsFaces(count) ? mesh.faceCount() : mesh.vertices().size())) return;
            String choice = colorPer.get() == ColorPer.AUTOMATIC
                    ? "vertex or face"
                    : colorPer.get().name().toLowerCase(Locale.ROOT) + ", as colorPer says";
            throw new IllegalArgumentException(color + " has " + count + " values for "
                    + mesh.vertices().size() + " vertices and " + mesh.faceCount()
                    + " faces. Pass one for all, or one per " + choice + "; " + Rule.TOGETHER);
        });
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.PROPORTIONAL;
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.mesh(this);
    }
}
