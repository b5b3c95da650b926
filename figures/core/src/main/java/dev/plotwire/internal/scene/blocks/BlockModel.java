package dev.plotwire.internal.scene.blocks;

import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable copy of a block's attributes, which gives the block's node once the layout has placed it. */
public interface BlockModel {
    /**
     * The room that a pass of the layout gave a block.
     *
     * @param outer the size of its box and its labels together
     * @param widened the limits that {@link #widenLimits} has entered for all blocks
     */
    record Room(
            Rect offered,
            Rect drawn,
            Dimensions outer,
            Dimensions figure,
            boolean hasAxes,
            Map<String, Interval> widened,
            Viewport viewport) {}

    /** Takes the box from an earlier pass of this layout, for a block whose labels depend on its size. */
    SizeRequest needs(Viewport viewport, @Nullable Rect earlier);

    BlockNode at(Rect box, Viewport viewport);

    default boolean needsSecondPass() {
        return false;
    }

    /** Enters wider limits, under their rulers' keys, where markers or texts need more room in that box. */
    default void widenLimits(Rect drawn, Map<String, Interval> widened) {}

    /** Returns the ids of the blocks that share limits with this one. */
    default List<String> linked() {
        return List.of();
    }

    /** Returns another model if this one's limits, names or entries do not suit its room. */
    default Optional<BlockModel> fittedTo(Room room) {
        return Optional.empty();
    }

    /** Returns the part of its main box that the block really takes. */
    default Rect drawnPart(Rect box, Viewport viewport) {
        return box;
    }
}
