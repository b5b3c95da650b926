package dev.plotwire.internal.scene;

import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that holds plots. */
interface AxisModel extends BlockModel {
    AxisParts parts();

    List<Ruler> rulers();

    /** Returns what a viewer sees of each ruler. */
    default List<Interval> visibleLimits(Rect box, Viewport viewport) {
        return rulers().stream().map(viewport::limitsOf).toList();
    }

    @Override
    default SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        return SizeRequest.filling(new Sides(0, 0, 0, parts().headingRoom()));
    }
}
