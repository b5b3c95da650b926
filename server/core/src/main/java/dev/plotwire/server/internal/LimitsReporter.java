package dev.plotwire.server.internal;

import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.blocks.internal.AxisAccess;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells each axis what its viewers see. Reports wait their turn among the callbacks, and only the newest is kept. */
final class LimitsReporter {
    private final Consumer<Runnable> callbacks;
    private final Map<Viewer, Map<RuledAxis<?>, List<Interval>>> waiting = new HashMap<>();
    /** Touched only among the callbacks. */
    private final Map<Viewer, Set<RuledAxis<?>>> told = new HashMap<>();

    LimitsReporter(Consumer<Runnable> callbacks) {
        this.callbacks = callbacks;
    }

    /** Takes no limits for a viewer who has left. */
    synchronized void report(Viewer viewer, Map<RuledAxis<?>, List<Interval>> limits) {
        if (waiting.isEmpty()) callbacks.accept(this::deliver);
        waiting.put(viewer, limits);
    }

    private synchronized Map<Viewer, Map<RuledAxis<?>, List<Interval>>> take() {
        var taken = Map.copyOf(waiting);
        waiting.clear();
        return taken;
    }

    private void deliver() {
        List<Runnable> events = new ArrayList<>();
        Signal.batch(() -> take().forEach((viewer, limits) -> {
            Set<RuledAxis<?>> axes = new HashSet<>(limits.keySet());
            axes.addAll(told.getOrDefault(viewer, Set.of()));
            axes.forEach(axis ->
                    events.add(AxisAccess.VIEWER_LIMITS.of(axis).apply(viewer, limits.getOrDefault(axis, List.of()))));
            if (limits.isEmpty()) told.remove(viewer);
            else told.put(viewer, limits.keySet());
        }));
        events.forEach(Failures::guard);
    }
}
