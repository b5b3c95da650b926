package dev.plotwire.plots.internal;

import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Volume;
import dev.plotwire.protocol.scene.MarkerShape;
import java.util.List;
import java.util.function.IntPredicate;

/** What the scene builder needs of plots besides their attributes. */
public final class PlotAccess {
    public static final Accessor<Plot<?>, PlotInternals> INTERNALS = new Accessor<>();
    public static final Accessor<Marker, MarkerShape> SHAPE = new Accessor<>();
    public static final Accessor<CellPlot<?>, CellParts> CELLS = new Accessor<>();
    /** The vectors that the arrows are aligned on, before the length scale. */
    public static final Accessor<Arrows, Vectors> VECTORS = new Accessor<>();
    /** The places of the first and of the last sample. */
    public static final Accessor<Volume, Points> CORNERS = new Accessor<>();
    /** Tests whether some number of colors is for the faces, and not the vertices. */
    public static final Accessor<Mesh, IntPredicate> COLORS_FACES = new Accessor<>();

    private PlotAccess() {}

    /** The texture of a heatmap or an image, and its centers or edges along x and along y. */
    public record CellParts(Sampler sampler, List<Column> columns) {}
}
