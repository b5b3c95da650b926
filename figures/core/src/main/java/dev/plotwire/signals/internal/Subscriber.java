package dev.plotwire.signals.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands each new value to a listener, one at a time. A writer that finds it busy does not wait: the thread that is
 * delivering reads the value again.
 */
public final class Subscriber<T> {
    private static final int MOST_OWN_CHANGES = 1000;
    private static final ThreadLocal<@Nullable Consumer<Subscriber<?>>> COLLECTOR = new ThreadLocal<>();

    private final Derived<T> value;
    private final Consumer<? super T> listener;
    private final Watcher watcher = new Watcher(this::deliver, true);
    /** Notices not yet dealt with. Whoever raises it from zero delivers; at first that is {@link #start}. */
    private final AtomicInteger notices = new AtomicInteger(1);

    private volatile boolean closed;
    private @Nullable Outcome<T> last;
    private volatile @Nullable Thread listening;
    private int ownChanges;
    private String lastFailure = "";

    private Subscriber(Supplier<T> signal, Consumer<? super T> listener) {
        this.value = new Derived<>(signal);
        this.listener = listener;
    }

    public static <T> Subscriber<T> start(Supplier<T> signal, Consumer<? super T> listener) {
        var subscriber = new Subscriber<>(signal, listener);
        subscriber.drain();
        Consumer<Subscriber<?>> collector = COLLECTOR.get();
        if (collector != null) collector.accept(subscriber);
        return subscriber;
    }

    /**
     * Runs a task, and hands over each subscriber that it starts. Those of listeners that it sets off are not its own.
     */
    public static void collecting(@Nullable Consumer<Subscriber<?>> collector, Runnable task) {
        Consumer<Subscriber<?>> outer = COLLECTOR.get();
        COLLECTOR.set(collector);
        try {
            task.run();
        } finally {
            COLLECTOR.set(outer);
        }
    }

    public void close() {
        closed = true;
        watcher.close();
    }

    private void deliver() {
        if (Thread.currentThread().equals(listening)) ownChanges++;
        if (notices.getAndIncrement() == 0) collecting(null, this::drain);
    }

    private void drain() {
        int taken;
        do {
            taken = notices.get();
            Failures.guard(this::look);
        } while (notices.addAndGet(-taken) > 0);
    }

    private void look() {
        Outcome<T> outcome = watcher.read(value).evaluation.outcome;
        boolean isNews = last != null && !outcome.equals(last);
        last = outcome;
        if (isNews && !closed) call(outcome);
    }

    private void call(Outcome<T> outcome) {
        int changesBefore = ownChanges;
        listening = Thread.currentThread();
        Failures.guard(() -> tell(outcome), this::isNewFailure);
        listening = null;
        if (ownChanges == changesBefore) ownChanges = 0;
    }

    private void tell(Outcome<T> outcome) {
        if (ownChanges >= MOST_OWN_CHANGES) {
            throw new IllegalStateException(
                    "A subscriber keeps changing the signal that it listens to. Break the cycle.");
        }
        listener.accept(outcome.get());
    }

    /** A stream would otherwise fill the log with a stack trace for each of its values. */
    private boolean isNewFailure(Throwable failure) {
        String before = lastFailure;
        lastFailure = Failures.originOf(failure);
        return !lastFailure.equals(before);
    }
}
