package dev.plotwire.layout;

import static dev.plotwire.layout.Direction.COLS;
import static dev.plotwire.layout.Direction.ROWS;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Rows and columns of blocks, and itself a block. It lines up the main boxes of its children and widens its gaps to
 * hold their labels. It grows at either end to reach a new child, and the indices in use never shift when it does.
 */
public final class Grid extends Block<Grid> {
    private static final int MOST_DEPTH = 64;

    /** The gap between rows where none was set, in pixels. Default: the theme's, 18. */
    public final NumberAttr<Grid> defaultRowGap = size("defaultRowGap", token(Theme.GAP));

    /** The gap between columns where none was set, in pixels. Default: the theme's, 18. */
    public final NumberAttr<Grid> defaultColGap = size("defaultColGap", token(Theme.GAP));

    /** Whether all rows keep as much room for labels between them as the pair that needs most. Default: false. */
    public final ValueAttr<Grid, Boolean> equalRowProtrusionGaps = value("equalRowProtrusionGaps", false);

    /** Whether all columns keep as much room for labels between them as the pair that needs most. Default: false. */
    public final ValueAttr<Grid, Boolean> equalColProtrusionGaps = value("equalColProtrusionGaps", false);

    private final State<Arrangement> arrangement = State.of(Arrangement.EMPTY);

    /** Creates a grid of one empty cell. */
    public Grid() {}

    /** Names a cell. This adds nothing to the grid. */
    public Position at(int row, int col) {
        return at(Span.of(row), Span.of(col));
    }

    /** Names a rectangle of cells. This adds nothing to the grid. */
    public Position at(Span rows, Span cols) {
        return new Position(this, rows, cols);
    }

    /** Returns the rows as they are now. {@code rows().span()} is all of them. */
    public Tracks rows() {
        return arrangement.get().rows();
    }

    /** Returns the columns as they are now. {@code cols().span()} is all of them. */
    public Tracks cols() {
        return arrangement.get().cols();
    }

    /** Returns the children with their places, back to front. */
    public List<Placement> children() {
        return arrangement.get().children();
    }

    /** Sizes an existing row. */
    public Grid rowSize(int row, Size size) {
        return resize(ROWS, row, size);
    }

    /** Sizes an existing column. */
    public Grid colSize(int col, Size size) {
        return resize(COLS, col, size);
    }

    /** Sets all gaps between rows, those still to come too, in pixels. */
    public Grid rowGap(double pixels) {
        return space(ROWS, defaultRowGap, pixels);
    }

    /** Sets all gaps between columns, those still to come too, in pixels. */
    public Grid colGap(double pixels) {
        return space(COLS, defaultColGap, pixels);
    }

    /** Sets the gap below one row to a fixed or a relative size. */
    public Grid rowGap(int afterRow, Size gap) {
        return edit(old -> old.spacing(ROWS, afterRow, gap));
    }

    /** Sets the gap to the right of one column to a fixed or a relative size. */
    public Grid colGap(int afterCol, Size gap) {
        return edit(old -> old.spacing(COLS, afterCol, gap));
    }

    /** Inserts empty rows before an existing one. Children that reach across that boundary grow. */
    public Grid insertRows(int row, int count) {
        return edit(old -> old.inserting(ROWS, row, count));
    }

    /** Inserts empty columns before an existing one. Children that reach across that boundary grow. */
    public Grid insertCols(int col, int count) {
        return edit(old -> old.inserting(COLS, col, count));
    }

    /** Deletes a row, with the children that lay only in it. Later rows move up. */
    public Grid deleteRow(int row) {
        return edit(old -> old.deleting(ROWS, row));
    }

    /** Deletes a column, with the children that lay only in it. Later columns move left. */
    public Grid deleteCol(int col) {
        return edit(old -> old.deleting(COLS, col));
    }

    /** Deletes every row and column that no child touches, keeping at least one of each. */
    public Grid trim() {
        return edit(old -> old.trimmed(ROWS).trimmed(COLS));
    }

    /** Takes a child out. Its rows and columns stay until {@link #trim}. */
    public Grid remove(Block<?> block) {
        Signal.batch(() -> {
            Tree.release(this, List.of(block));
            arrangement.update(old -> old.without(block));
        });
        return this;
    }

    /** Takes all children out, and goes back to one empty cell. */
    public Grid clear() {
        return edit(old -> Arrangement.EMPTY);
    }

    /** Returns the tree of children, one a line with its span. */
    @Override
    public String toString() {
        var text = new StringBuilder("Grid[" + rows().span() + ", " + cols().span() + "]\n");
        appendChildren(text, "  ");
        return text.toString();
    }

    void place(Placement child) {
        Signal.batch(() -> {
            requireNestable(child.block());
            child.block().enclosingGrid().ifPresent(old -> old.remove(child.block()));
            Tree.adopt(this, child.block());
            arrangement.update(old -> old.placing(child));
        });
    }

    private void appendChildren(StringBuilder text, String indent) {
        for (Placement child : children()) {
            text.append(indent).append(child).append('\n');
            if (child.block() instanceof Grid nested) nested.appendChildren(text, indent + "  ");
        }
    }

    private void requireNestable(Block<?> block) {
        if (!(block instanceof Grid nested)) return;
        int depth = nested.levels();
        for (Optional<Grid> outer = Optional.of(this);
                outer.isPresent();
                outer = outer.get().enclosingGrid()) {
            if (outer.get().equals(nested))
                throw new IllegalArgumentException("A grid cannot be placed inside itself. Create another.");
            depth++;
        }
        // The outermost grid is nested in nothing.
        requireDepth(depth - 1);
    }

    static void requireDepth(int depth) {
        if (depth > MOST_DEPTH)
            throw new IllegalArgumentException("Grids nest at most " + MOST_DEPTH + " deep. Use spans in fewer grids.");
    }

    private int levels() {
        return 1
                + children().stream()
                        .mapToInt(child -> child.block() instanceof Grid grid ? grid.levels() : 0)
                        .max()
                        .orElse(0);
    }

    private Grid resize(Direction direction, int index, Size size) {
        return edit(old -> old.sizing(direction, index, Objects.requireNonNull(size)));
    }

    private Grid space(Direction direction, NumberAttr<Grid> defaultGap, double pixels) {
        Signal.batch(() -> {
            defaultGap.set(pixels);
            edit(old -> old.with(direction, old.tracks(direction).withGaps(Size.auto())));
        });
        return this;
    }

    private Grid edit(UnaryOperator<Arrangement> change) {
        Signal.batch(() -> {
            List<Element<?>> dropped = new ArrayList<>(Tree.of(this).held());
            arrangement.update(change);
            children().forEach(child -> dropped.remove(child.block()));
            if (!dropped.isEmpty()) Tree.release(this, dropped);
            Batch.checkBeforeCommit(arrangement, () -> arrangement.get().requireNoAspectCycle());
        });
        return this;
    }
}
