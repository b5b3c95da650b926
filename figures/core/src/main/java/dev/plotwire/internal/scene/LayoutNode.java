package dev.plotwire.internal.scene;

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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of a figure's model: a block, or a grid of further branches. */
sealed interface LayoutNode {
    /** Returns the layout engine's view of this branch, which puts its blocks' boxes into the arrangement. */
    Item item(LayoutPass pass);

    /** Gives blocks the part of their box that they really take, once all boxes are known. */
    void refine(LayoutPass pass);

    Stream<Leaf> leaves();

    LayoutNode withModels(UnaryOperator<BlockModel> change);

    /** A block. */
    record Leaf(String id, CellFit across, CellFit down, BlockModel model) implements LayoutNode {
        private static final double INSET_MARGIN = 6;

        List<Leaf> insets() {
            return model instanceof AxisModel axis ? axis.parts().insets() : List.of();
        }

        @Override
        public Item item(LayoutPass pass) {
            SizeRequest needs = pass.modelOf(this).needs(pass.viewport, pass.earlier.get(id));
            return new LeafItem(
                    across,
                    down,
                    needs,
                    (offered, box) -> pass.settle(this, offered, onPixels(box), needs.protrusions()));
        }

        @Override
        public void refine(LayoutPass pass) {
            Rect drawn = onPixels(pass.modelOf(this).drawnPart(pass.boxOf(this), pass.viewport));
            pass.drawn.put(id, drawn);
            for (Leaf inset : insets()) {
                inset.item(pass)
                        .settle(new Rect(
                                drawn.left() + INSET_MARGIN,
                                drawn.right() - INSET_MARGIN,
                                drawn.bottom() + INSET_MARGIN,
                                drawn.top() - INSET_MARGIN));
                inset.refine(pass);
            }
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }

        @Override
        public Leaf withModels(UnaryOperator<BlockModel> change) {
            return new Leaf(id, across, down, change.apply(model));
        }

        private static Rect onPixels(Rect box) {
            double left = Math.floor(box.left() + 0.5);
            double bottom = Math.floor(box.bottom() + 0.5);
            return new Rect(
                    left,
                    Math.max(left + 1, Math.floor(box.right() + 0.5)),
                    bottom,
                    Math.max(bottom + 1, Math.floor(box.top() + 0.5)));
        }
    }

    /** A grid, with a branch for each placement. */
    record Fork(TrackPlan cols, TrackPlan rows, List<Placement> placements, List<LayoutNode> branches)
            implements LayoutNode {
        @Override
        public GridItem item(LayoutPass pass) {
            return new GridItem(
                    cols,
                    rows,
                    IntStream.range(0, branches.size())
                            .mapToObj(i -> {
                                Placement place = placements.get(i);
                                return new GridItem.Child(
                                        branches.get(i).item(pass), place.rows(), place.cols(), place.side());
                            })
                            .toList());
        }

        @Override
        public void refine(LayoutPass pass) {
            branches.forEach(branch -> branch.refine(pass));
            for (int b = 0; b < branches.size(); b++) {
                if (!(branches.get(b) instanceof Leaf bar && bar.model instanceof ColorbarModel model)) continue;
                for (int a = 0; a < branches.size(); a++) {
                    if (branches.get(a) instanceof Leaf axis
                            && axis.model instanceof FlatAxisModel
                            && adjoin(placements.get(a), placements.get(b), model.isVertical())) {
                        pass.drawn.put(bar.id, beside(bar, axis, model.isVertical(), pass));
                        break;
                    }
                }
            }
        }

        @Override
        public Stream<Leaf> leaves() {
            return branches.stream().flatMap(LayoutNode::leaves);
        }

        @Override
        public Fork withModels(UnaryOperator<BlockModel> change) {
            return new Fork(
                    cols,
                    rows,
                    placements,
                    branches.stream().map(branch -> branch.withModels(change)).toList());
        }

        private static boolean adjoin(Placement a, Placement b, boolean sideBySide) {
            Span first = sideBySide ? a.cols() : a.rows();
            Span second = sideBySide ? b.cols() : b.rows();
            return (sideBySide ? a.rows().equals(b.rows()) : a.cols().equals(b.cols()))
                    && (first.last() + 1 == second.first() || second.last() + 1 == first.first());
        }

        /** Moves a colorbar by as much as the axis has drawn back from it, and trims it as the axis is trimmed. */
        private static Rect beside(Leaf bar, Leaf axis, boolean vertical, LayoutPass pass) {
            Rect own = pass.boxOf(bar);
            Rect cell = pass.boxOf(axis);
            Rect drawn = pass.drawnOf(axis);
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
