package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.downsampling.PointSource;
import dev.plotwire.internal.algorithms.shapes.ExactText;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Marker;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Draws a {@link DensityMap}'s grid as an image, or its samples as markers. */
record DensityReducer(
        @Override ViewSource<PixelGrid> source,
        List<String> categories,
        Points extent,
        DensityColors colors,
        double alpha,
        int binSize,
        double markerSize)
        implements ViewReducer {
    /** Either end of a colormap may be close to the background. */
    private static final Stroke RIM = new Stroke(0.75, Wire.rgba(Color.rgb(128, 128, 128)));

    static DensityReducer read(DensityMap plot, double alpha) {
        ViewSource<PixelGrid> source = plot.source.get();
        if (source.categoryNames().isEmpty()
                && ColorAccess.RAMP.of(plot.colormap.get()).categorical())
            throw new IllegalArgumentException(
                    plot.colormap + " is for categories, but the pixels hold numbers. Pass a gradient.");
        DensityColors colors = DensityColors.read(plot);
        return new DensityReducer(
                source,
                source.categoryNames(),
                source.extent(),
                colors,
                alpha,
                plot.binSize.get(),
                plot.markerSize.get());
    }

    @Override
    public View viewFor(View dots, double ratio) {
        return ViewReducers.forGrid(dots, binSize, Math.max(1, categories.size()));
    }

    @Override
    public long sizeOf(View view) {
        return ViewReducers.pixelsOf(view) * (1 + Math.max(1, categories.size()));
    }

    @Override
    public Object answer(View view) {
        PixelGrid grid = Objects.requireNonNull(source.answer(view), "The source answered with null.");
        Matrix first = grid.layers().get(0);
        if (first.columns() != view.x().pixels() || first.rows() != view.y().pixels())
            throw new IllegalStateException("The source answered with a " + grid + " for a view of "
                    + view.y().pixels() + " rows and " + view.x().pixels() + " columns.");
        if (grid.aggregate() == Aggregate.CATEGORIES && grid.layers().size() != categories.size())
            throw new IllegalStateException("The source answered with "
                    + grid.layers().size() + " layers, but names " + categories.size() + " categories.");
        return grid;
    }

    @Override
    public ViewDrawing draw(Object answer, View view) {
        var grid = (PixelGrid) answer;
        return grid.samples().size() > 0 ? samples(grid, view) : pixels(grid, view);
    }

    @Override
    public Drawing blank() {
        return Drawing.of(markers(Points.NONE, Paints.of(Color.TRANSPARENT, 1).source()));
    }

    @Override
    public boolean hasWhole() {
        return false;
    }

    @Override
    public BitSet elementsWithin(Interval x, Interval y) {
        return source instanceof PointSource own
                ? ViewReducers.pointsWithin(GeometryAccess.COORDINATES.of(own.points()), x, y)
                : new BitSet();
    }

    private ViewDrawing pixels(PixelGrid grid, View view) {
        List<double[]> layers =
                grid.layers().stream().map(layer -> layer.values().toArray()).toList();
        boolean isMix = grid.aggregate() == Aggregate.CATEGORIES;
        double[] numbers = isMix ? layers.get(0).clone() : layers.get(0);
        for (double[] layer : layers.subList(1, layers.size()))
            for (int i = 0; i < numbers.length; i++) numbers[i] += layer[i];
        if (isMix || grid.aggregate() == Aggregate.COUNT)
            for (int i = 0; i < numbers.length; i++) if (numbers[i] == 0) numbers[i] = Double.NaN;
        DensityColors.Mapped mapped = isMix ? null : colors.map(numbers);
        Texture texture = Texture.ofCells(view.x().pixels(), view.y().pixels(), false);
        var paint = new Paint(mapped == null ? colors.mix(layers, numbers) : mapped.colors(), alpha, texture);
        var node = new Primitive.ImageNode(cellsOf(view.x()), cellsOf(view.y()), paint);
        return new ViewDrawing(
                new Drawing(node, pixel -> -1, null),
                pixel -> describePixel(grid, view, pixel),
                mapped == null ? null : mapped.key());
    }

    private ViewDrawing samples(PixelGrid grid, View view) {
        Points points = grid.samples();
        Column values = grid.aggregate() != Aggregate.COUNT
                ? points.z()
                : Column.generate(points.size(), i -> {
                    int row = view.y().pixelOf(points.y().get(i));
                    int column = view.x().pixelOf(points.x().get(i));
                    return row < 0 || column < 0
                            ? 1
                            : Math.max(1, grid.layers().get(0).get(row, column));
                });
        DensityColors.Mapped mapped = grid.aggregate() == Aggregate.CATEGORIES ? null : colors.map(values.toArray());
        Primitive node =
                markers(points, mapped == null ? colors.ofCategories(values, categories.size()) : mapped.colors());
        return new ViewDrawing(
                new Drawing(node, sample -> (int) grid.sampleIndices().get(sample), null),
                sample -> "x: " + exactly(extent.x(), points.x().get(sample)) + "\ny: "
                        + exactly(extent.y(), points.y().get(sample))
                        + describeValue(grid.aggregate(), values.get(sample)),
                mapped == null ? null : mapped.key());
    }

    private Primitive markers(Points points, Paint.ColorSource paint) {
        Coordinates flat = GeometryAccess.COORDINATES.of(Points.of(points.x(), points.y()));
        return PointPrimitives.plainMarkers(flat, new Paint(paint, alpha, null), Marker.FULL_CIRCLE, markerSize, RIM);
    }

    private static Primitive.Cells cellsOf(View.Side side) {
        return new Primitive.Cells(
                ChunkedArray.generate(ElementType.F64, side.pixels(), i -> side.valueAt(i + 0.5)),
                ChunkedArray.generate(ElementType.F64, side.pixels() + 1, side::valueAt));
    }

    private String describeValue(Aggregate aggregate, double value) {
        return switch (aggregate) {
            case COUNT -> value > 1 ? "\n" + (long) value + " points in this pixel" : "";
            case MEAN, MAXIMUM -> "\nvalue: " + ExactText.of(value);
            case CATEGORIES -> "\n" + categories.get((int) value);
        };
    }

    /** An empty pixel has no tooltip. */
    private String describePixel(PixelGrid grid, View view, int pixel) {
        boolean counts = grid.aggregate() == Aggregate.COUNT || grid.aggregate() == Aggregate.CATEGORIES;
        var lines = new StringBuilder();
        for (int layer = 0; layer < grid.layers().size(); layer++) {
            Column numbers = grid.layers().get(layer).values();
            if (Double.isNaN(numbers.get(pixel)) || (counts && numbers.get(pixel) == 0)) continue;
            String name = grid.aggregate() == Aggregate.CATEGORIES
                    ? categories.get(layer)
                    : grid.aggregate().name().toLowerCase(Locale.ROOT);
            lines.append('\n').append(name).append(": ").append(numbers.textOf(numbers.get(pixel)));
        }
        int columns = view.x().pixels();
        return lines.isEmpty()
                ? ""
                : "x: " + extent.x().textOf(view.x().valueAt(pixel % columns + 0.5)) + "\ny: "
                        + extent.y().textOf(view.y().valueAt(Math.floorDiv(pixel, columns) + 0.5)) + lines;
    }

    private static String exactly(Column kind, double value) {
        return kind.timeZone().isPresent() || !kind.categoryNames().isEmpty()
                ? kind.textOf(value)
                : ExactText.of(value);
    }
}
