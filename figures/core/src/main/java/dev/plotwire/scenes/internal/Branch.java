package dev.plotwire.scenes.internal;

import dev.plotwire.layout.Placement;
import dev.plotwire.layout.internal.Fit;
import dev.plotwire.layout.internal.GridItem;
import dev.plotwire.layout.internal.Item;
import dev.plotwire.layout.internal.LeafItem;
import dev.plotwire.layout.internal.TrackPlan;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of a figure's model: a block, or a grid of further branches. */
sealed interface Branch {
    /** Returns the layout's view of this branch. Once that is settled, the nodes are in the map, back to front. */
    Item item(Viewpoint viewpoint, Map<String, BlockNode> nodes);

    Stream<Leaf> leaves();

    /** A block. */
    record Leaf(String id, Fit across, Fit down, BlockModel model) implements Branch {
        @Override
        public Item item(Viewpoint viewpoint, Map<String, BlockNode> nodes) {
            return new LeafItem(across, down, model.needs(viewpoint), box -> nodes.put(id, model.at(onPixels(box))));
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }

        private static Rect onPixels(Rect box) {
            double left = Math.rint(box.left());
            double bottom = Math.rint(box.bottom());
            return new Rect(
                    left,
                    Math.max(left + 1, Math.rint(box.right())),
                    bottom,
                    Math.max(bottom + 1, Math.rint(box.top())));
        }
    }

    /** A grid, with a branch for each placement. */
    record Fork(TrackPlan cols, TrackPlan rows, List<Placement> placements, List<Branch> branches) implements Branch {
        @Override
        public GridItem item(Viewpoint viewpoint, Map<String, BlockNode> nodes) {
            return new GridItem(
                    cols,
                    rows,
                    IntStream.range(0, branches.size())
                            .mapToObj(i -> {
                                Placement place = placements.get(i);
                                return new GridItem.Child(
                                        branches.get(i).item(viewpoint, nodes),
                                        place.rows(),
                                        place.cols(),
                                        place.side());
                            })
                            .toList());
        }

        @Override
        public Stream<Leaf> leaves() {
            return branches.stream().flatMap(Branch::leaves);
        }
    }
}
