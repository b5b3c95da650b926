package dev.plotwire.layout;

/** Rows or columns, so that each edit of a grid is written once for both. */
enum Direction {
    ROWS("row"),
    COLS("column");

    final String noun;

    Direction(String noun) {
        this.noun = noun;
    }

    Direction other() {
        return this == ROWS ? COLS : ROWS;
    }

    Span spanOf(Placement child) {
        return this == ROWS ? child.rows() : child.cols();
    }

    Placement moved(Placement child, Span span) {
        return new Placement(
                child.block(), this == ROWS ? span : child.rows(), this == COLS ? span : child.cols(), child.side());
    }
}
