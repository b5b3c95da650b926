package dev.plotwire.colors;

import dev.plotwire.internal.support.RowMajor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable picture. Row 0 is at the top. */
public final class Pixels {
    private final int rows;
    private final int columns;
    private final Colors colors;

    private Pixels(int rows, int columns, Colors colors) {
        this.rows = rows;
        this.columns = columns;
        this.colors = colors;
    }

    /** Gives the color in a row and a column. */
    public interface Cell {
        /** Returns that color. */
        Color at(int row, int column);
    }

    /** Copies equally long rows. */
    public static Pixels of(Color[][] rows) {
        return generate(
                rows.length,
                RowMajor.columnsOf(rows.length, row -> rows[row].length),
                (row, column) -> rows[row][column]);
    }

    /** Copies an image, such as one from {@code ImageIO.read}. */
    public static Pixels of(BufferedImage image) {
        ColorModel model = image.getColorModel();
        // getRGB takes gray for linear light, and would brighten it.
        if (model instanceof ComponentColorModel && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            Raster samples = image.getRaster();
            double most = Math.pow(2, model.getComponentSize(0)) - 1;
            return generate(image.getHeight(), image.getWidth(), (row, column) -> {
                int gray = (int) Math.round(255 * samples.getSample(column, row, 0) / most);
                return Color.rgb(gray, gray, gray)
                        .withAlpha(model.hasAlpha() ? samples.getSample(column, row, 1) / most : 1);
            });
        }
        return generate(
                image.getHeight(),
                image.getWidth(),
                (row, column) -> new Color(Integer.rotateLeft(image.getRGB(column, row), 8)));
    }

    /** Computes each color, row by row. */
    public static Pixels generate(int rows, int columns, Cell cell) {
        return new Pixels(
                rows, columns, Colors.generate(RowMajor.sizeOf(rows, columns), i -> cell.at(i / columns, i % columns)));
    }

    /** Returns the height. */
    public int rows() {
        return rows;
    }

    /** Returns the width. */
    public int columns() {
        return columns;
    }

    /** Returns one color. Indices count from 0. */
    public Color get(int row, int column) {
        return colors.get(Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns));
    }

    /** Returns all colors, row by row. */
    public Colors colors() {
        return colors;
    }

    /** Returns a copy with a block replaced, from a row and a column on. Only that block is sent to viewers. */
    public Pixels with(int row, int column, Pixels block) {
        var patch = new RowMajor.Patch(row, column, block.rows, block.columns).within(rows, columns);
        if (patch.isEmpty()) return this;
        int start = patch.start(columns);
        return new Pixels(rows, columns, colors.with(start, Colors.generate(patch.length(columns), i -> {
            int inBlock = patch.indexInBlock(i, columns);
            return inBlock < 0 ? colors.get(start + i) : block.colors.get(inBlock);
        })));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels that && columns == that.columns && colors.equals(that.colors);
    }

    @Override
    public int hashCode() {
        return colors.hashCode();
    }

    @Override
    public String toString() {
        return "Pixels[" + rows + " rows, " + columns + " columns]";
    }
}
