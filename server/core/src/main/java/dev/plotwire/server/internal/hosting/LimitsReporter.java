package dev.plotwire.server.internal.hosting;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.blocks.internal.AxisAccess;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.wire.SharedMap;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tells each axis what its viewers see. Reports wait their turn among the callbacks, and only the newest is kept. */
final class LimitsReporter {
    private final Consumer<Runnable> callbacks;
    private final Map<Viewer, SharedMap<AxisBlock<?>, List<Interval>>> waiting = new HashMap<>();
    /** Touched only among the callbacks. */
    private final Map<Viewer, SharedMap<AxisBlock<?>, List<Interval>>> told = new HashMap<>();

    LimitsReporter(Consumer<Runnable> callbacks) {
        this.callbacks = callbacks;
    }

    /** Takes no limits for a viewer who has left. */
    synchronized void report(Viewer viewer, SharedMap<AxisBlock<?>, List<Interval>> limits) {
        if (waiting.isEmpty()) callbacks.accept(this::deliver);
        waiting.put(viewer, limits);
    }

    private synchronized Map<Viewer, SharedMap<AxisBlock<?>, List<Interval>>> take() {
        var taken = Map.copyOf(waiting);
        waiting.clear();
        return taken;
    }

    private void deliver() {
        List<Runnable> events = new ArrayList<>();
        Signal.batch(() -> take().forEach((viewer, limits) -> {
            SharedMap<AxisBlock<?>, List<Interval>> before = told.getOrDefault(viewer, SharedMap.of(Map.of()));
            Stream<AxisBlock<?>> changed = limits.replacedSince(before)
                    .map(replaced -> replaced.keySet().stream())
                    .orElseGet(() -> Stream.concat(limits.keySet().stream(), before.keySet().stream())
                            .distinct());
            changed.forEachOrdered(axis -> {
                if (axis instanceof RuledAxis<?> ruled)
                    events.add(AxisAccess.VIEWER_LIMITS.of(ruled).apply(viewer, limits.getOrDefault(axis, List.of())));
            });
            if (limits.isEmpty()) told.remove(viewer);
            else told.put(viewer, limits);
        }));
        events.forEach(Failures::guard);
    }
}
