package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Rotation;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a copy of one mesh at each point. */
public final class MeshScatter extends TexturedPlot<MeshScatter> {
    private static final MeshData BALL = Solids.sphere(new Point(0, 0), 1, 24);

    /** Where the copies' origins are. */
    public final PointsAttr<MeshScatter> points = new PointsAttr<>(this, "points");

    /** The mesh that is copied. Default: a sphere of radius 1. */
    public final MeshAttr<MeshScatter> marker = new MeshAttr<>(this, "marker", () -> BALL);

    /** One color, a color or number per copy, or a texture for every copy. Default: the next palette color. */
    public final ColorAttr<MeshScatter> color = cycledColor("color", 0);

    /** A factor on the mesh, for all copies or for each. Default: 0.1. */
    public final NumbersAttr<MeshScatter> markerSize = sizes("markerSize", () -> 0.1);

    /** Further factors along the mesh's own x, y and z, for all copies or for each. Default: none. */
    public final OptionalAttr<MeshScatter, Points> markerScale = new OptionalAttr<>(this, "markerScale");

    /**
     * What sizes count in. In any but data units, a sphere is round whatever the limits. Default: {@link Space#DATA}.
     */
    public final ValueAttr<MeshScatter, Space> markerSpace = value("markerSpace", Space.DATA);

    /** A turn of the scaled mesh, for all copies or for each. Default: none. */
    public final ListAttr<MeshScatter, Rotation> rotation = each("rotation", Rotation.NONE);

    private MeshScatter() {
        onePer(points, Points::size, "points", markerSize, markerScale, rotation);
        require(
                () -> {
                    if (color.get() instanceof Sampler sampler) checkUv(color, sampler, marker.get());
                    Rule.checkLength(color, () -> points.get().size(), "points");
                },
                color,
                points,
                marker);
    }

    /** Draws copies at 3D points. */
    public MeshScatter(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws copies at points. */
    public MeshScatter(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws copies at points that change. */
    public MeshScatter(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    Points positions() {
        return points.get();
    }

    @Override
    List<Points> outline() {
        if (markerSpace.get() != Space.DATA) return super.outline();
        Bounds box =
                Bounds.of(GeometryAccess.COORDINATES.of(marker.get().vertices()).arrays());
        double[] reach = IntStream.range(0, 3)
                .mapToDouble(d ->
                        Math.max(0, Math.max(-box.along(d).min(), box.along(d).max())))
                .toArray();
        Points scales = markerScale.get().orElse(Points.of(new Point(1, 1, 1)));
        double[] sides = MarkerExtent.ofTurnedBoxes(reach, markerSize.get(), scales, rotation.get());
        return MarkerExtent.around(points.get().in3d(), sides);
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.PROPORTIONAL;
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.copies(this);
    }
}
