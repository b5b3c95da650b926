package dev.plotwire.internal.scene;

import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.blocks.ColorbarModel;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Placement;
import dev.plotwire.layout.Size;
import dev.plotwire.layout.Span;
import dev.plotwire.layout.internal.CellFit;
import dev.plotwire.layout.internal.GridItem;
import dev.plotwire.layout.internal.Item;
import dev.plotwire.layout.internal.LeafItem;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.layout.internal.TrackPlan;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A node of a figure's layout tree: a block, or a grid of further nodes. */
public sealed interface LayoutNode {
    /** Returns the layout engine's view of this node, which enters its blocks' boxes into the pass. */
    Item item(LayoutPass pass);

    /** Places legends inside their axes and colorbars beside theirs, once all boxes are known. */
    void refine(LayoutPass pass);

    Stream<Leaf> leaves();

    /** A block, with the legends inside it. */
    record Leaf(Block<?> block, String id, CellFit across, CellFit down, List<Leaf> insets) implements LayoutNode {
        private static final double INSET_MARGIN = 6;

        @Override
        public Item item(LayoutPass pass) {
            SizeRequest needs = pass.requestOf(id);
            return new LeafItem(across, down, needs, (offered, box) -> pass.place(id, offered, box, needs));
        }

        @Override
        public void refine(LayoutPass pass) {
            Rect drawn = pass.drawnOf(id);
            for (Leaf inset : insets()) {
                inset.item(pass).settle(drawn.grown(-INSET_MARGIN));
                inset.refine(pass);
            }
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }
    }

    /** A grid, with a child for each placement. */
    record GridNode(TrackPlan cols, TrackPlan rows, List<Placement> placements, List<LayoutNode> children)
            implements LayoutNode {
        @Override
        public GridItem item(LayoutPass pass) {
            return new GridItem(
                    cols,
                    rows,
                    IntStream.range(0, children.size())
                            .mapToObj(i -> {
                                Placement place = placements.get(i);
                                return new GridItem.Child(
                                        children.get(i).item(pass), place.rows(), place.cols(), place.side());
                            })
                            .toList());
        }

        @Override
        public void refine(LayoutPass pass) {
            children.forEach(child -> child.refine(pass));
            for (int b = 0; b < children.size(); b++) {
                if (!(children.get(b) instanceof Leaf bar && pass.modelOf(bar.id) instanceof ColorbarModel model))
                    continue;
                for (int a = 0; a < children.size(); a++) {
                    if (children.get(a) instanceof Leaf axis
                            && pass.modelOf(axis.id) instanceof AxisModel holder
                            && holder.parts().coordinates().isRectangular()
                            && adjoin(placements.get(a), placements.get(b), model.isVertical())) {
                        pass.drawn.put(bar.id, beside(bar, axis, model.isVertical(), pass));
                        break;
                    }
                }
            }
        }

        @Override
        public Stream<Leaf> leaves() {
            return children.stream().flatMap(LayoutNode::leaves);
        }

        private static boolean adjoin(Placement a, Placement b, boolean sideBySide) {
            Span first = sideBySide ? a.cols() : a.rows();
            Span second = sideBySide ? b.cols() : b.rows();
            return (sideBySide ? a.rows().equals(b.rows()) : a.cols().equals(b.cols()))
                    && (first.last() + 1 == second.first() || second.last() + 1 == first.first());
        }

        /** Moves a colorbar by as much as the axis has drawn back from it, and trims it as the axis is trimmed. */
        private static Rect beside(Leaf bar, Leaf axis, boolean vertical, LayoutPass pass) {
            Rect own = pass.boxOf(bar.id);
            Rect cell = pass.boxOf(axis.id);
            Rect drawn = pass.drawnOf(axis.id);
            if (drawn.equals(cell)) return own;
            boolean fills = (vertical ? bar.down : bar.across).size() instanceof Size.Auto;
            Rect length = fills ? drawn : own;
            if (vertical) {
                double shift = own.left() >= cell.right() ? drawn.right() - cell.right() : drawn.left() - cell.left();
                return new Rect(own.left() + shift, own.right() + shift, length.bottom(), length.top());
            }
            double shift = own.bottom() >= cell.top() ? drawn.top() - cell.top() : drawn.bottom() - cell.bottom();
            return new Rect(length.left(), length.right(), own.bottom() + shift, own.top() + shift);
        }
    }
}
