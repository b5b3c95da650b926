package dev.plotwire.layout.internal;

import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Size;

/**
 * How the user wants an item to sit in its cell, in one dimension.
 *
 * @param align from 0 at the start to 1 at the end
 */
public record CellFit(Size size, boolean tell, double align, AlignMode.Edge start, AlignMode.Edge end) {
    public static CellFit of(Block<?> block, Dimension dimension) {
        AlignMode mode = block.alignMode.get();
        return dimension == Dimension.ACROSS
                ? new CellFit(
                        block.width.get(),
                        block.tellWidth.get(),
                        block.horizontalAlign.get(),
                        mode.left(),
                        mode.right())
                : new CellFit(
                        block.height.get(),
                        block.tellHeight.get(),
                        1 - block.verticalAlign.get(),
                        mode.top(),
                        mode.bottom());
    }
}
