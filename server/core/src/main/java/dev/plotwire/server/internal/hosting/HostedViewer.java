package dev.plotwire.server.internal.hosting;

import dev.plotwire.signals.Subscription;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** All that the program gets to know of a viewer. Once that has left, it holds on to no figure and no connection. */
public final class HostedViewer implements Viewer {
    private static final AtomicLong COUNT = new AtomicLong();

    final Admission admission;
    private final long id = COUNT.incrementAndGet();
    private final Map<Integer, Runnable> leaveActions = new TreeMap<>();
    private int lastKey;
    /** Null once the viewer has left. */
    private volatile @Nullable Runnable disconnect;

    public HostedViewer(Admission admission, Runnable disconnect) {
        this.admission = admission;
        this.disconnect = disconnect;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public boolean isViewOnly() {
        return admission.role() == Role.VIEW_ONLY;
    }

    @Override
    public Optional<String> user() {
        return Optional.ofNullable(admission.user());
    }

    @Override
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(admission.parameters().get(name));
    }

    @Override
    public Subscription onLeave(Runnable action) {
        Objects.requireNonNull(action, "There is no action to run.");
        synchronized (this) {
            if (disconnect != null) {
                int key = ++lastKey;
                leaveActions.put(key, action);
                return () -> forget(key);
            }
        }
        return Viewer.super.onLeave(action);
    }

    @Override
    public void disconnect() {
        Runnable action = disconnect;
        if (action != null) action.run();
    }

    /** Runs the program's actions. */
    void leave() {
        List<Runnable> actions;
        synchronized (this) {
            disconnect = null;
            actions = List.copyOf(leaveActions.values());
            leaveActions.clear();
        }
        actions.forEach(Failures::guard);
    }

    @Override
    public String toString() {
        return "Viewer " + id + user().map(name -> " (" + name + ")").orElse("");
    }

    private synchronized void forget(int key) {
        leaveActions.remove(key);
    }
}
