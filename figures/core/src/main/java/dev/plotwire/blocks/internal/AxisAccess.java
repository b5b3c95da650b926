package dev.plotwire.blocks.internal;

import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.function.BiFunction;

/** What the server tells an axis. */
public final class AxisAccess {
    /** Stores a viewer's limits, which are empty once it has left, and returns what fires the event. */
    public static final Accessor<RuledAxis<?>, BiFunction<Viewer, List<Interval>, Runnable>> VIEWER_LIMITS =
            new Accessor<>();

    private AxisAccess() {}
}
