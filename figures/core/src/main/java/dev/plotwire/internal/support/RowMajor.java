package dev.plotwire.internal.support;

import java.util.function.IntUnaryOperator;

/** Checks and index arithmetic for values that are stored row by row. */
public final class RowMajor {
    private static final int MOST_CELLS = 1 << 30;

    private RowMajor() {}

    /** Returns the length that all rows share. */
    public static int columnsOf(int rows, IntUnaryOperator lengthOf) {
        int columns = rows == 0 ? 0 : lengthOf.applyAsInt(0);
        for (int row = 1; row < rows; row++) {
            if (lengthOf.applyAsInt(row) != columns) {
                throw new IllegalArgumentException("Row " + row + " has " + lengthOf.applyAsInt(row)
                        + " values, but row 0 has " + columns + ". Pass equally long rows.");
            }
        }
        return columns;
    }

    public static int sizeOf(int rows, int columns) {
        if (rows < 0 || columns < 0 || (long) rows * columns > MOST_CELLS) {
            throw new IllegalArgumentException(
                    "There cannot be " + rows + " rows of " + columns + ". Pass 0 to 2^30 values in all.");
        }
        return rows * columns;
    }

    public static int checkKept(int count) {
        if (count < 0) throw new IllegalArgumentException("Cannot keep " + count + " values. Pass 0 or more.");
        return count;
    }

    /** Refuses a write that does not lie within a list. */
    public static void checkWrite(int at, int count, int size) {
        if (at < 0 || (long) at + count > size) {
            throw new IllegalArgumentException("Cannot write " + count + " values from index " + at + " on: there are "
                    + size + ". A write replaces values; append adds them.");
        }
    }

    /** A block of a table. The stretch from its first cell to its last also passes cells beside it. */
    public record Patch(int row, int column, int rows, int columns) {
        public Patch within(int allRows, int allColumns) {
            if (row < 0 || column < 0 || (long) row + rows > allRows || (long) column + columns > allColumns) {
                throw new IllegalArgumentException(
                        "Cannot write " + rows + " rows of " + columns + " at row " + row + ", column " + column
                                + ": there are " + allRows + " rows of " + allColumns + ". Indices count from 0.");
            }
            return this;
        }

        public boolean isEmpty() {
            return rows == 0 || columns == 0;
        }

        public int start(int allColumns) {
            return row * allColumns + column;
        }

        public int length(int allColumns) {
            return (rows - 1) * allColumns + columns;
        }

        /** Returns -1 for a cell beside the block. */
        public int indexInBlock(int inStretch, int allColumns) {
            int across = inStretch % allColumns;
            return across < columns ? inStretch / allColumns * columns + across : -1;
        }
    }
}
