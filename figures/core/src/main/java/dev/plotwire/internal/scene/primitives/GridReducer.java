package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.downsampling.CellGroups;
import dev.plotwire.internal.algorithms.downsampling.MergedCells;
import dev.plotwire.internal.algorithms.shapes.ExactText;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.sources.View;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** Downsamples a large heatmap or image to one value per pixel of a view. */
record GridReducer(Primitive.ImageNode whole) implements ViewReducer {
    @Override
    public Object source() {
        return List.of(whole.x(), whole.y(), values(), merging());
    }

    @Override
    public View viewFor(View dots, double ratio) {
        return ViewReducers.forGrid(dots, 1, 1);
    }

    @Override
    public long sizeOf(View view) {
        return ViewReducers.pixelsOf(view);
    }

    @Override
    public Object answer(View view) {
        return MergedCells.of(
                values(), merging(), new CellGroups(whole.x(), view.x()), new CellGroups(whole.y(), view.y()));
    }

    @Override
    public ViewDrawing draw(Object answer, View view) {
        var merged = (MergedCells) answer;
        Primitive.ImageNode node = node(merged.columns().merged(), merged.rows().merged(), merged.values());
        return new ViewDrawing(new Drawing(node, merged::cellOf, null), group -> describe(merged, group), null);
    }

    @Override
    public Drawing blank() {
        var none = new Primitive.Cells(ChunkedArray.of(), ChunkedArray.of());
        return Drawing.of(node(none, none, values().last(0)));
    }

    @Override
    public boolean hasWhole() {
        return true;
    }

    @Override
    public BitSet elementsWithin(Interval x, Interval y) {
        int[] columns = within(whole.x(), x);
        var found = new BitSet();
        if (columns.length == 0) return found;
        for (int row : within(whole.y(), y)) {
            int start = row * whole.x().centers().length();
            found.set(start + columns[0], start + columns[columns.length - 1] + 1);
        }
        return found;
    }

    private static int[] within(Primitive.Cells cells, Interval ends) {
        return IntStream.range(0, cells.centers().length())
                .filter(i -> ViewReducers.holds(ends, cells.centers().get(i)))
                .toArray();
    }

    private ChunkedArray values() {
        return whole.paint()
                .source()
                .match(one -> ChunkedArray.of(), Paint.ManyColors::colors, Paint.MappedColors::values);
    }

    private List<String> categories() {
        return whole.paint().source() instanceof Paint.MappedColors mapped
                ? mapped.mapping().categories()
                : List.of();
    }

    private MergedCells.Merging merging() {
        if (whole.paint().source() instanceof Paint.ManyColors) return MergedCells.Merging.COLORS;
        return categories().isEmpty() ? MergedCells.Merging.NUMBERS : MergedCells.Merging.MIDDLE;
    }

    private Primitive.ImageNode node(Primitive.Cells x, Primitive.Cells y, ChunkedArray merged) {
        Paint paint = whole.paint();
        Paint.ColorSource colors = paint.source() instanceof Paint.MappedColors mapped
                ? new Paint.MappedColors(merged, mapped.mapping())
                : new Paint.ManyColors(merged);
        boolean blends = Objects.requireNonNull(paint.texture()).blendsEnlarged();
        Texture texture = Texture.ofCells(x.centers().length(), y.centers().length(), blends);
        return new Primitive.ImageNode(x, y, new Paint(colors, paint.alpha(), texture));
    }

    private String describe(MergedCells merged, int group) {
        int cell = merged.cellOf(group);
        int columns = whole.x().centers().length();
        double value = merged.values().get(group);
        String text = switch (merging()) {
            case NUMBERS -> ExactText.of(value);
            case COLORS -> String.format(Locale.ROOT, "#%08x", (long) value).replaceFirst("ff$", "");
            case MIDDLE ->
                value >= 0 && value < categories().size() ? categories().get((int) value) : "NaN";
        };
        String place = "[" + cell / columns + ", " + cell % columns + "]";
        return merged.cellsIn(group) == 1 || merging() == MergedCells.Merging.MIDDLE
                ? place + " = " + text
                : "mean of " + merged.cellsIn(group) + " cells near " + place + ": " + text;
    }
}
