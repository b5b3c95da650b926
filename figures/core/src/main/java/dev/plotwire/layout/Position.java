package dev.plotwire.layout;

import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names a place in a grid. Calling {@link #at} on it names a place in the grid nested there, which is created when
 * something is first put in it. Sizes and gaps set through a position go to that nested grid.
 */
public final class Position {
    private final Grid root;
    private final @Nullable Position outer;
    private final Span rows;
    private final Span cols;
    private final Side side;
    private final int depth;

    Position(Grid grid, Span rows, Span cols) {
        this(grid, null, rows, cols, Side.INNER);
    }

    private Position(Grid root, @Nullable Position outer, Span rows, Span cols, Side side) {
        depth = outer == null ? 0 : outer.depth + 1;
        Grid.requireDepth(depth);
        this.root = root;
        this.outer = outer;
        this.rows = rows;
        this.cols = cols;
        this.side = side;
    }

    /** Puts a block here, taking it from wherever it was, and returns it. Blocks may overlap. */
    public <B extends Block<?>> B add(B block) {
        // One writer at a time, so that two threads do not each create a grid for the same position.
        synchronized (root) {
            Signal.batch(() -> parent().place(new Placement(block, rows, cols, side)));
        }
        return block;
    }

    /** Takes out everything that lies wholly within this position. */
    public void clear() {
        Signal.batch(() -> contents().forEach(block -> parent().remove(block)));
    }

    /** Names a cell of the grid nested here. */
    public Position at(int row, int col) {
        return at(Span.of(row), Span.of(col));
    }

    /** Names a rectangle of cells of the grid nested here. */
    public Position at(Span nestedRows, Span nestedCols) {
        return new Position(root, this, nestedRows, nestedCols, Side.INNER);
    }

    /** Names one of the strips around these cells. */
    public Position side(Side newSide) {
        return new Position(root, outer, rows, cols, newSide);
    }

    /** Returns the grid nested here, creating it if needed. */
    public Grid grid() {
        synchronized (root) {
            return findGrid().orElseGet(() -> add(new Grid()));
        }
    }

    /** Returns the grid that was indexed to give this position, creating it if needed. */
    public Grid parent() {
        return outer == null ? root : outer.grid();
    }

    /**
     * Returns the blocks on this side that lie wholly within this position, back to front. It creates nothing.
     *
     * @throws IllegalStateException if this is a position in a nested grid that does not exist
     */
    public List<Block<?>> contents() {
        Grid grid = findParent()
                .orElseThrow(
                        () -> new IllegalStateException("There is no grid at " + outer + ". Add a block there first."));
        return grid.children().stream()
                .filter(child -> child.side() == side && rows.contains(child.rows()) && cols.contains(child.cols()))
                .<Block<?>>map(Placement::block)
                .toList();
    }

    /**
     * Returns the one block that has exactly this position.
     *
     * @throws IllegalStateException if there is none, or more than one
     */
    public Block<?> content() {
        List<Block<?>> found = exactContents().toList();
        if (found.isEmpty()) {
            throw new IllegalStateException("No block has exactly the position " + this
                    + ". Add one first, or call contents() for all that lie within it.");
        }
        if (found.size() > 1) {
            throw new IllegalStateException(
                    found.size() + " blocks have the position " + this + ". Call contents() for all of them.");
        }
        return found.get(0);
    }

    /** Sizes a row of the grid nested here. */
    public Position rowSize(int row, Size size) {
        return edit(grid -> grid.rowSize(row, size));
    }

    /** Sizes a column of the grid nested here. */
    public Position colSize(int col, Size size) {
        return edit(grid -> grid.colSize(col, size));
    }

    /** Sets all gaps between the rows of the grid nested here, in pixels. */
    public Position rowGap(double pixels) {
        return edit(grid -> grid.rowGap(pixels));
    }

    /** Sets all gaps between the columns of the grid nested here, in pixels. */
    public Position colGap(double pixels) {
        return edit(grid -> grid.colGap(pixels));
    }

    /** Sets the gap below one row of the grid nested here. */
    public Position rowGap(int afterRow, Size gap) {
        return edit(grid -> grid.rowGap(afterRow, gap));
    }

    /** Sets the gap to the right of one column of the grid nested here. */
    public Position colGap(int afterCol, Size gap) {
        return edit(grid -> grid.colGap(afterCol, gap));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that
                && root.equals(that.root)
                && Objects.equals(outer, that.outer)
                && rows.equals(that.rows)
                && cols.equals(that.cols)
                && side == that.side;
    }

    @Override
    public int hashCode() {
        return Objects.hash(root, outer, rows, cols, side);
    }

    /** Returns the indices from the outermost grid inward, such as {@code [0, 1][2..3, 0]}. */
    @Override
    public String toString() {
        return (outer == null ? "" : outer.toString()) + "[" + rows + ", " + cols
                + (side == Side.INNER ? "" : ", " + side) + "]";
    }

    private Position edit(Consumer<Grid> change) {
        synchronized (root) {
            Signal.batch(() -> change.accept(grid()));
        }
        return this;
    }

    private Optional<Grid> findParent() {
        return outer == null ? Optional.of(root) : outer.findGrid();
    }

    private Optional<Grid> findGrid() {
        List<Grid> grids = exactContents()
                .filter(Grid.class::isInstance)
                .map(Grid.class::cast)
                .toList();
        if (grids.size() > 1) {
            throw new IllegalStateException(
                    grids.size() + " grids have the position " + this + ". Index the one you mean directly.");
        }
        return grids.stream().findFirst();
    }

    private Stream<Block<?>> exactContents() {
        return findParent().stream()
                .flatMap(grid -> grid.children().stream())
                .filter(child -> child.side() == side && rows.equals(child.rows()) && cols.equals(child.cols()))
                .map(Placement::block);
    }
}
