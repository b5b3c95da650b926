package dev.plotwire.plots;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Matrix;

/** A table of numbers. Arrays are copied. */
public final class MatrixAttr<O> extends ValueAttr<O, Matrix> {
    private static final Matrix EMPTY = Matrix.of(new double[0][]);

    /** Declares an attribute of {@code owner} that holds no numbers until it is set. */
    public MatrixAttr(Element<O> owner, String name) {
        super(owner, name, () -> EMPTY);
    }

    /** Replaces all numbers with equally long rows. */
    public O set(double[][] rows) {
        return assign(() -> Matrix.of(rows));
    }

    /** Replaces a block, from a row and a column on. Only that block is sent to viewers. */
    public O write(int row, int column, Matrix block) {
        return update(old -> old.with(row, column, block));
    }
}
