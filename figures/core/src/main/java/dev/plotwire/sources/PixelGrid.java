package dev.plotwire.sources;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import java.util.List;

/**
 * An immutable aggregate for each pixel of a {@link View}. Row 0 is at the lowest y. An empty pixel has a count of 0,
 * or else NaN.
 */
public final class PixelGrid {
    /** With no more points than this in view, the library's own sources give them as samples. */
    public static final int FEW_POINTS = 5000;

    /** The most categories that are mixed. */
    public static final int MOST_CATEGORIES = 16;

    private final Aggregate aggregate;
    private final List<Matrix> layers;
    private final Points samples;
    private final Column indices;

    private PixelGrid(Aggregate aggregate, List<Matrix> layers, Points samples, Column indices) {
        this.aggregate = aggregate;
        this.layers = layers;
        this.samples = samples;
        this.indices = indices;
    }

    /** Takes one layer of numbers, or for categories one of counts each. */
    public static PixelGrid of(Aggregate aggregate, List<Matrix> layers) {
        if (layers.isEmpty() || layers.size() > (aggregate == Aggregate.CATEGORIES ? MOST_CATEGORIES : 1))
            throw new IllegalArgumentException("A grid of " + aggregate + " cannot have " + layers.size()
                    + " layers. Pass one, or one for each of up to " + MOST_CATEGORIES + " categories.");
        if (layers.stream()
                        .map(layer -> List.of(layer.rows(), layer.columns()))
                        .distinct()
                        .count()
                > 1) throw new IllegalArgumentException("The layers of a grid differ in size: " + layers + ".");
        return new PixelGrid(aggregate, List.copyOf(layers), Points.NONE, Column.of());
    }

    /**
     * Returns a copy that is drawn as a marker per sample. Unless they are only counted, their z is their value or
     * their category's index.
     */
    public PixelGrid withSamples(Points points) {
        return withSamples(points, Column.generate(points.size(), i -> -1));
    }

    /** Returns a copy with samples, and the index that events are to give for each. */
    public PixelGrid withSamples(Points points, Column eventIndices) {
        if (eventIndices.size() != points.size())
            throw new IllegalArgumentException(
                    "There are " + eventIndices.size() + " indices for " + points.size() + " samples. Pass one each.");
        if (aggregate != Aggregate.COUNT && points.size() > 0 && points.dimensions() < 3)
            throw new IllegalArgumentException(
                    "The samples of a grid of " + aggregate + " need their values. Pass those as z.");
        return new PixelGrid(aggregate, layers, points, eventIndices);
    }

    /** Returns what the numbers are. */
    public Aggregate aggregate() {
        return aggregate;
    }

    /** Returns the one layer, or that of each category. */
    public List<Matrix> layers() {
        return layers;
    }

    /** Returns the samples, or no points if the pixels are to be drawn. */
    public Points samples() {
        return samples;
    }

    /** Returns each sample's index in the data, or -1 where it has none. */
    public Column sampleIndices() {
        return indices;
    }

    @Override
    public String toString() {
        return "PixelGrid[" + aggregate + ", " + layers.get(0).rows() + " rows, "
                + layers.get(0).columns() + " columns]";
    }
}
