package dev.plotwire.internal.scene.axes;

import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.scales.Scale;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The model of a block that holds plots. Each kind of axis has one. */
public interface AxisModel extends BlockModel {
    AxisParts parts();

    List<Ruler> rulers();

    /** Returns the scale of x or y as a source of data is told it. */
    default Scale scale(int dimension) {
        return Scale.IDENTITY;
    }

    /** Returns the pixels that its shorter side needs to be readable, if its labels lie inside its box. */
    default double leastSide() {
        return 260;
    }

    /** Returns what a viewer sees of each ruler. */
    default List<Interval> visibleLimits(Rect box, Viewport viewport) {
        return rulers().stream().map(viewport::limitsOf).toList();
    }

    /** Returns, by their ids, other nodes for the layers whose labels would overlap in a box. */
    default Map<String, LayerNode> fittedLabels(Rect box, Viewport viewport) {
        return Map.of();
    }

    @Override
    default SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        return SizeRequest.filling(new Sides(0, 0, 0, parts().headingRoom()));
    }
}
