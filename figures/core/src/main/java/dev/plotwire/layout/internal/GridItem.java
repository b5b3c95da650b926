package dev.plotwire.layout.internal;

import static dev.plotwire.layout.internal.Dimension.ACROSS;
import static dev.plotwire.layout.internal.Dimension.DOWN;

import dev.plotwire.layout.Side;
import dev.plotwire.layout.Span;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;

/** A grid of items. It is measured when it is created, and solved when it is given room. */
public final class GridItem implements Item {
    /** An item and where it is in the grid. */
    public record Child(Item item, Span rows, Span cols, Side side) {
        Span span(Dimension dimension) {
            return dimension.pick(cols, rows);
        }
    }

    /** A grid's tracks in their places. */
    public static final class Solution {
        private final SolvedTracks cols;
        private final SolvedTracks rows;

        private Solution(SolvedTracks cols, SolvedTracks rows) {
            SolvedTracks.solve(cols, rows);
            this.cols = cols;
            this.rows = rows;
        }

        public Rect offer(Span rowSpan, Span colSpan, Side side) {
            return Dimension.rect(cols.offer(colSpan, ACROSS.partOf(side)), rows.offer(rowSpan, DOWN.partOf(side)));
        }

        /** Returns the box around the tracks and their outer labels, with no room to spare. */
        public Rect tightBox() {
            return Dimension.rect(cols.tight(), rows.tight());
        }
    }

    private final List<Child> children;
    private final MeasuredTracks cols;
    private final MeasuredTracks rows;
    private final Demand across;
    private final Demand down;

    public GridItem(TrackPlan colPlan, TrackPlan rowPlan, List<Child> children) {
        this.children = children;
        cols = new MeasuredTracks(colPlan, children, ACROSS);
        rows = new MeasuredTracks(rowPlan, children, DOWN);
        across = cols.demand();
        down = rows.demand();
    }

    @Override
    public Demand demand(Dimension dimension) {
        return dimension.pick(across, down);
    }

    @Override
    public void settle(Rect offered) {
        Solution solution = solveIn(mainBox(offered));
        for (Child child : children) child.item.settle(solution.offer(child.rows, child.cols, child.side));
    }

    public Solution solveIn(Rect box) {
        return new Solution(new SolvedTracks(cols, ACROSS.of(box)), new SolvedTracks(rows, DOWN.of(box)));
    }
}
