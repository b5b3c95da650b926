package dev.plotwire.server.internal.hosting;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.signals.internal.Subscriber;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figure of one tab, from when that first connects until it has been away for the grace period. Its lock guards its
 * fields alone: no connection and no figure is called under it.
 */
public final class PrivateFigure {
    /** The figures whose subscriptions end with their first viewer, so that no second one can use them. */
    private static final Set<Figure> SINGLE_USE =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    final HostedViewer viewer;
    private final Function<? super Viewer, Figure> factory;
    private final Hosting hosting;
    private final Consumer<PrivateFigure> whenFreed;
    private final List<Subscriber<?>> subscribers = new ArrayList<>();

    private @Nullable ViewerConnection connection;
    private @Nullable PublishedFigure figure;
    private @Nullable Future<?> building;
    private @Nullable Future<?> expiry;
    private long awaySince;
    private boolean isFreed;

    PrivateFigure(
            Admission admission,
            Function<? super Viewer, Figure> factory,
            Hosting hosting,
            Consumer<PrivateFigure> whenFreed) {
        this.factory = factory;
        this.hosting = hosting;
        this.whenFreed = whenFreed;
        viewer = new HostedViewer(admission, () -> free(ViewerConnection::disconnect));
    }

    /** Returns false if this figure has just been freed. */
    boolean connect(ViewerConnection newer) {
        ViewerConnection older;
        PublishedFigure built;
        synchronized (this) {
            if (isFreed) return false;
            older = connection;
            built = figure;
            connection = newer;
            if (expiry != null) expiry.cancel(false);
            if (older == null && expiry == null) building = hosting.workers.submit(this::build);
        }
        // Most likely a link that was cut, of which the server has not heard yet.
        if (older != null) {
            older.refuse("Another tab has taken this figure over");
            older.endSession();
        }
        if (built != null) newer.attach(built, viewer);
        newer.whenEnded(() -> awaitReturn(newer));
        return true;
    }

    synchronized Optional<PublishedFigure> figure() {
        return Optional.ofNullable(figure);
    }

    synchronized boolean isWaiting() {
        return connection == null && expiry != null;
    }

    synchronized long awaySince() {
        return awaySince;
    }

    void free() {
        free(open -> {
            var unused = open.close(CloseCode.FIGURE_CLOSED, "");
        });
    }

    private void free(Consumer<ViewerConnection> dismissal) {
        ViewerConnection last;
        PublishedFigure built;
        List<Subscriber<?>> own;
        synchronized (this) {
            if (isFreed) return;
            isFreed = true;
            last = connection;
            built = figure;
            own = List.copyOf(subscribers);
            if (expiry != null) expiry.cancel(false);
            if (building != null && built == null) building.cancel(true);
        }
        whenFreed.accept(this);
        if (last != null) dismissal.accept(last);
        own.forEach(Subscriber::close);
        if (built == null) {
            hosting.workers.execute(viewer::leave);
            return;
        }
        built.close();
        built.callBackQuietly(viewer::leave);
    }

    private synchronized void awaitReturn(ViewerConnection ended) {
        if (isFreed || !ended.equals(connection)) return;
        connection = null;
        awaySince = System.nanoTime();
        expiry = hosting.after(hosting.limits.grace(), this::freeUnlessBack);
    }

    private void freeUnlessBack() {
        // A tab that comes back at this very moment is told to come again.
        if (isWaiting()) free(ViewerConnection::drop);
    }

    private void build() {
        try {
            Subscriber.collecting(this::keep, () -> publish(factory.apply(viewer)));
        } catch (Throwable failure) {
            synchronized (this) {
                if (isFreed) return;
                // Or freeing the figure would interrupt this thread.
                building = null;
            }
            Log.error("The figure for " + viewer + " could not be built", failure);
            free(waiting -> waiting.refuse("The program could not build this figure. Its log says why"));
        }
    }

    private void keep(Subscriber<?> subscriber) {
        synchronized (this) {
            subscribers.add(subscriber);
            if (!isFreed) return;
        }
        subscriber.close();
    }

    private void publish(@Nullable Figure made) {
        if (SINGLE_USE.contains(Objects.requireNonNull(made, "The factory returned no figure.")))
            throw new IllegalStateException(
                    "The factory returned a figure that it had built for another viewer, with whom its subscriptions end. "
                            + "Build a new figure each time, or build the shared one outside the factory.");
        PublishedFigure built;
        ViewerConnection waiting;
        synchronized (this) {
            if (!subscribers.isEmpty()) SINGLE_USE.add(made);
            if (isFreed) return;
            // It has no link to share, since anyone else would get another figure.
            built = new PublishedFigure(made, hosting.workers, hosting.limits, "");
            figure = built;
            waiting = connection;
        }
        if (waiting != null) waiting.attach(built, viewer);
    }
}
