package dev.plotwire.signals.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a batch has done to one cell.
 *
 * @param base the committed version that the changes were applied to; absent once the batch has set the cell outright
 */
record PendingWrite<T>(
        Cell<T> cell, @Nullable Outcome<T> base, @Nullable Change<T> lastChange, Outcome<T> result) {
    /** A link in the list of changes, newest first. */
    record Change<T>(UnaryOperator<T> function, @Nullable Change<T> earlier) {}

    static <T> PendingWrite<T> replacing(Cell<T> cell, T value) {
        return new PendingWrite<>(cell, null, null, Outcome.of(value));
    }

    static <T> PendingWrite<T> startingAtCurrent(Cell<T> cell) {
        Outcome<T> current = cell.current;
        return new PendingWrite<>(cell, current, null, current);
    }

    PendingWrite<T> then(UnaryOperator<T> function) {
        return new PendingWrite<>(
                cell, base, new Change<>(function, lastChange), Outcome.of(function.apply(result.get())));
    }

    boolean isCurrent() {
        return base == null || base.equals(cell.current);
    }

    PendingWrite<T> replayed() {
        Deque<UnaryOperator<T>> inOrder = new ArrayDeque<>();
        for (Change<T> change = lastChange; change != null; change = change.earlier) inOrder.push(change.function);
        PendingWrite<T> write = startingAtCurrent(cell);
        for (UnaryOperator<T> function : inOrder) write = write.then(function);
        return write;
    }

    void publish() {
        Snapshot.publish(cell, result);
    }
}
