package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import java.util.List;

/**
 * Draws numbers on a 3D grid, as rays through it see them. It needs a 3D axis. Its elements are its samples. Among
 * other plots, each pixel lies at one depth: that of the greatest value, of the middle of the cloud, or of the surface.
 */
public final class Volume extends ShadedPlot<Volume> {
    private static final int MOST_PER_SIDE = 1024;
    private static final int MOST_SAMPLES = 1 << 25;

    /** What a ray makes of the values that it passes. */
    public enum Algorithm {
        /** The color of the greatest. */
        MAXIMUM,
        /** A glowing cloud, which is clear at the low end of the color range and densest at the high one. */
        ABSORPTION,
        /** The surface on which they equal {@link #isoValue}. Only this one is lit. */
        ISOSURFACE
    }

    /** The samples: up to 1,024 along a side, and 33 million in all. */
    public final ValueAttr<Volume, Voxels> data = new ValueAttr<>(this, "data", () -> Voxels.NONE) {
        @Override
        protected void check(Voxels voxels) {
            if (voxels.values().size() > MOST_SAMPLES
                    || Math.max(voxels.columns(), Math.max(voxels.rows(), voxels.layers())) > MOST_PER_SIDE)
                throw new IllegalArgumentException(voxels.columns() + " x " + voxels.rows() + " x " + voxels.layers()
                        + " samples are too many. Pass at most 1,024 along a side and 33 million in all.");
        }
    };

    /** The x of the first and of the last column. Default: their indices. */
    public final RangeAttr<Volume> xRange = range("xRange", () -> Range.AUTOMATIC);

    /** The y of the first and of the last row. Default: their indices. */
    public final RangeAttr<Volume> yRange = range("yRange", () -> Range.AUTOMATIC);

    /** The z of the first and of the last layer. Default: their indices. */
    public final RangeAttr<Volume> zRange = range("zRange", () -> Range.AUTOMATIC);

    /** What a ray makes of the values. Default: {@link Algorithm#MAXIMUM}. */
    public final ValueAttr<Volume, Algorithm> algorithm = value("algorithm", Algorithm.MAXIMUM);

    /**
     * The value on the isosurface, which takes its color from the colormap. Default: halfway through the data's range.
     */
    public final AutoNumberAttr<Volume> isoValue = autoNumber("isoValue");

    /**
     * How dense the cloud is: the high end of the range lets e to the minus this through a side of the box. Default:
     * 10.
     */
    public final NumberAttr<Volume> absorption = size("absorption", 10);

    static {
        PlotAccess.CORNERS.install(Volume::positions);
    }

    private Volume() {
        Tree.of(this).onAdoption = this::checkAxis;
        require(this::checkAxis, visible);
        for (Attribute<?, ?> forMeshes : List.<Attribute<?, ?>>of(matcap, ssao, fxaa, twoSided)) {
            require(
                    () -> {
                        if (forMeshes.isSet())
                            throw new IllegalArgumentException(
                                    forMeshes + " is for surfaces of triangles, and does not apply to a volume.");
                    },
                    forMeshes);
        }
    }

    /** Draws {@code values[layer][row][column]}, with columns along x and layers along z. */
    public Volume(double[][][] values) {
        this(converted("Volume.data", () -> Voxels.of(values)));
    }

    /** Draws samples. */
    public Volume(Voxels data) {
        this();
        this.data.set(data);
    }

    /** Draws samples that change. */
    public Volume(Signal<Voxels> data) {
        this();
        this.data.bind(data);
    }

    @Override
    Points positions() {
        Voxels voxels = data.get();
        return Points.of(
                xRange.get().over(voxels.columns()),
                yRange.get().over(voxels.rows()),
                zRange.get().over(voxels.layers()));
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.PROPORTIONAL;
    }

    @Override
    List<Coloring> colorings() {
        return List.of(ColorValues.of(data.get().values()));
    }

    private void checkAxis() {
        Recipe.surroundingsOf(Tree.of(this).holder())
                .filter(axis -> axis.kind() != Surroundings.Kind.SOLID)
                .ifPresent(axis -> {
                    throw new IllegalArgumentException("Volume needs an Axis3 or a Scene3, but is on " + axis + ".");
                });
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.volume(this);
    }
}
