package dev.plotwire.geometry;

import dev.plotwire.internal.support.RowMajor;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable table of numbers, indexed by row and then column. Arrays are copied. */
public final class Matrix {
    private final int rows;
    private final int columns;
    private final Column values;

    private Matrix(int rows, int columns, Column values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    /** Gives the number in a row and a column. */
    public interface Cell {
        /** Returns that number. */
        double at(int row, int column);
    }

    /** Copies equally long rows. */
    public static Matrix of(double[][] rows) {
        return generate(
                rows.length,
                RowMajor.columnsOf(rows.length, row -> rows[row].length),
                (row, column) -> rows[row][column]);
    }

    /** Lays a column's values out in rows of some length. They keep their type, and nothing is copied. */
    public static Matrix of(Column values, int columns) {
        if (columns < 1 || values.size() % columns != 0) {
            throw new IllegalArgumentException(values.size() + " values do not make whole rows of " + columns + ".");
        }
        return new Matrix(values.size() / columns, columns, values);
    }

    /** Computes each number, row by row. */
    public static Matrix generate(int rows, int columns, Cell cell) {
        return new Matrix(
                rows, columns, Column.generate(RowMajor.sizeOf(rows, columns), i -> cell.at(i / columns, i % columns)));
    }

    /** Evaluates a function of x and y, with a column per x and a row per y. */
    public static Matrix sample(Column x, Column y, DoubleBinaryOperator function) {
        return generate(y.size(), x.size(), (row, column) -> function.applyAsDouble(x.get(column), y.get(row)));
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns one number. Indices count from 0. */
    public double get(int row, int column) {
        return values.get(Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns));
    }

    /** Returns all numbers, row by row. */
    public Column values() {
        return values;
    }

    /** Returns a copy with a block replaced, from a row and a column on. Only that block is sent to viewers. */
    public Matrix with(int row, int column, Matrix block) {
        var patch = new RowMajor.Patch(row, column, block.rows, block.columns).within(rows, columns);
        if (patch.isEmpty()) return this;
        Column stretch = Column.generate(patch.length(columns), i -> {
            int inBlock = patch.indexInBlock(i, columns);
            return inBlock < 0 ? values.get(patch.start(columns) + i) : block.values.get(inBlock);
        });
        return new Matrix(rows, columns, values.with(patch.start(columns), stretch));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && rows == that.rows
                && columns == that.columns
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, columns);
    }

    @Override
    public String toString() {
        return "Matrix[" + rows + " rows, " + columns + " columns]";
    }
}
