package dev.plotwire.internal.scene;

import dev.plotwire.layout.internal.Sides;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One pass of one viewer's layout. Its maps go by the blocks' ids. */
final class LayoutPass {
    /** How a block lies in one pass. */
    private record Settled(Rect offered, Rect box, Sides protrusions) {}

    final Viewport viewport;
    /** The boxes of the pass before. */
    final Map<String, Rect> earlier;

    final Map<String, Rect> drawn = new HashMap<>();
    private final Map<String, BlockModel> fitted;
    private final Map<String, Settled> settled = new HashMap<>();

    /** Takes the models that {@link #fit} gave after the pass before. */
    LayoutPass(Viewport viewport, Map<String, Rect> earlier, Map<String, BlockModel> fitted) {
        this.viewport = viewport;
        this.earlier = earlier;
        this.fitted = fitted;
    }

    BlockModel modelOf(LayoutNode.Leaf leaf) {
        return fitted.getOrDefault(leaf.id(), leaf.model());
    }

    void settle(LayoutNode.Leaf leaf, Rect offered, Rect box, Sides protrusions) {
        settled.put(leaf.id(), new Settled(offered, box, protrusions));
    }

    Rect boxOf(LayoutNode.Leaf leaf) {
        return settledOf(leaf).box;
    }

    Rect drawnOf(LayoutNode.Leaf leaf) {
        return Objects.requireNonNull(drawn.get(leaf.id()));
    }

    /** Returns other models for the blocks whose limits, names or entries do not suit the room that they got. */
    Map<String, BlockModel> fit(Collection<LayoutNode.Leaf> leaves, Dimensions figure) {
        // Linked axes share a key, and so their limits.
        Map<String, Interval> widened = new HashMap<>();
        for (LayoutNode.Leaf leaf : leaves) {
            if (leaf.model() instanceof FlatAxisModel axis) axis.widenLimits(drawnOf(leaf), widened);
        }
        boolean hasAxes = leaves.stream().anyMatch(leaf -> leaf.model() instanceof AxisModel);
        Map<String, BlockModel> models = new HashMap<>();
        for (LayoutNode.Leaf leaf : leaves) {
            Settled own = settledOf(leaf);
            Optional<? extends BlockModel> other = Optional.empty();
            if (leaf.model() instanceof LegendModel legend) other = legend.fittedTo(own.offered, figure, hasAxes);
            if (leaf.model() instanceof FlatAxisModel axis) {
                Sides around = own.protrusions;
                var outer = new Dimensions(
                        own.box.width() + around.left() + around.right(),
                        own.box.height() + around.bottom() + around.top());
                other = axis.fittedTo(drawnOf(leaf), outer, widened, viewport);
            }
            other.ifPresent(model -> models.put(leaf.id(), model));
        }
        return models;
    }

    private Settled settledOf(LayoutNode.Leaf leaf) {
        return Objects.requireNonNull(settled.get(leaf.id()));
    }
}
