package dev.plotwire.scenes.internal;

import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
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
    default List<Interval> visibleLimits(Rect box, Viewpoint viewpoint) {
        return rulers().stream().map(viewpoint::limitsOf).toList();
    }

    @Override
    default Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        return Needs.filling(new Sides(0, 0, 0, parts().headingRoom()));
    }
}
