package dev.plotwire.layout;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import java.util.Optional;

/**
 * Something that takes a place in a grid: an axis, a widget, or another grid. Plotwire draws only its own subclasses.
 *
 * @param <S> the block's own type, which its attributes' setters return
 */
public abstract class Block<S> extends Element<S> {
    /** The width of the main box. Default: the block's natural width or, if it has none, that of its cell. */
    public final SizeAttr<S> width = new SizeAttr<>(this, "width", Size::auto);

    /** The height of the main box. Default: the block's natural height or, if it has none, that of its cell. */
    public final SizeAttr<S> height = new SizeAttr<>(this, "height", Size::auto);

    /** Whether an automatic column takes its width from this block. Default: true. */
    public final ValueAttr<S, Boolean> tellWidth = value("tellWidth", true);

    /** Whether an automatic row takes its height from this block. Default: true. */
    public final ValueAttr<S, Boolean> tellHeight = value("tellHeight", true);

    /** Where the block sits in a wider cell, from 0 (left) to 1 (right). Default: 0.5. */
    public final NumberAttr<S> horizontalAlign = fraction("horizontalAlign", 0.5);

    /** Where the block sits in a taller cell, from 0 (bottom) to 1 (top). Default: 0.5. */
    public final NumberAttr<S> verticalAlign = fraction("verticalAlign", 0.5);

    /** What lines up with the grid. Default: {@link AlignMode#inside}. */
    public final ValueAttr<S, AlignMode> alignMode = value("alignMode", AlignMode.inside());

    /** Creates a block that is in no grid yet. */
    protected Block() {}

    /** Returns where this block is, if it is in a grid. */
    public final Optional<Position> position() {
        return enclosingGrid()
                .flatMap(grid -> grid.children().stream()
                        .filter(child -> child.block().equals(this))
                        .findFirst()
                        .map(child -> grid.at(child.rows(), child.cols()).side(child.side())));
    }

    final Optional<Grid> enclosingGrid() {
        return Tree.of(this).holder().filter(Grid.class::isInstance).map(Grid.class::cast);
    }
}
