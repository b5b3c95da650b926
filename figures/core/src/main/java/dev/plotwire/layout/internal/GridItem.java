package dev.plotwire.layout.internal;

import static dev.plotwire.layout.internal.Dimension.ACROSS;
import static dev.plotwire.layout.internal.Dimension.DOWN;

import dev.plotwire.layout.Side;
import dev.plotwire.layout.Span;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

        /** Returns the box around the tracks and their outer labels. */
        public Rect tightBox() {
            return Dimension.rect(cols.tight(), rows.tight());
        }
    }

    private final List<Child> children;
    private final MeasuredTracks cols;
    private final MeasuredTracks rows;
    private final TrackRequest across;
    private final TrackRequest down;

    public GridItem(TrackPlan colPlan, TrackPlan rowPlan, List<Child> children) {
        this.children = children;
        cols = new MeasuredTracks(colPlan, children, ACROSS);
        rows = new MeasuredTracks(rowPlan, children, DOWN);
        across = cols.demand();
        down = rows.demand();
    }

    @Override
    public TrackRequest demand(Dimension dimension) {
        return dimension.pick(across, down);
    }

    @Override
    public void settle(Rect offered) {
        Solution solution = solveIn(mainBox(offered));
        for (Child child : children) child.item.settle(solution.offer(child.rows, child.cols, child.side));
    }

    /** Returns the size that the content takes of a box, without the room that it or a grid inside it has to spare. */
    public Dimensions tightSizeIn(Rect box) {
        Solution solution = solveIn(box);
        Rect tight = solution.tightBox();
        return new Dimensions(tight.width() - spareIn(solution, ACROSS), tight.height() - spareIn(solution, DOWN));
    }

    /** The tracks that share the room shrink together, as far as the one with the least to spare can. */
    private double spareIn(Solution solution, Dimension dimension) {
        MeasuredTracks tracks = dimension.pick(cols, rows);
        double share = 1;
        Map<Integer, Double> sizes = new HashMap<>();
        for (Child child : children) {
            Span span = child.span(dimension);
            if (child.side != Side.INNER || !tracks.sharesRoom(span)) continue;
            Rect offered = solution.offer(child.rows, child.cols, child.side);
            if (child.item instanceof GridItem grid && span.count() == 1) {
                Rect main = grid.mainBox(offered);
                Dimensions taken = grid.tightSizeIn(main);
                double length = dimension.of(offered).span();
                share = Math.min(
                        share, (dimension.of(main).span() - dimension.pick(taken.width(), taken.height())) / length);
                sizes.put(span.first(), length);
            } else if (child.item.demand(dimension).isGreedy()) {
                return 0;
            }
        }
        return Math.max(0, share)
                * sizes.values().stream().mapToDouble(size -> size).sum();
    }

    public Solution solveIn(Rect box) {
        return new Solution(new SolvedTracks(cols, ACROSS.of(box)), new SolvedTracks(rows, DOWN.of(box)));
    }
}
