package dev.plotwire.internal.model;

import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.signals.internal.Failures;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An element's event listeners. They are a signal, so viewers learn which events to report. */
public final class Listeners {
    /** A class, so that two registrations of one listener stay apart. */
    private static final class Entry {
        final EventKind kind;
        final Consumer<Object> listener;

        Entry(EventKind kind, Consumer<Object> listener) {
            this.kind = kind;
            this.listener = listener;
        }
    }

    private final State<List<Entry>> entries = State.of(List.of());

    public <E> Subscription add(EventKind kind, Class<E> type, Consumer<? super E> listener) {
        Objects.requireNonNull(listener, "A listener cannot be null.");
        var entry = new Entry(kind, event -> listener.accept(type.cast(event)));
        entries.update(old -> Stream.concat(old.stream(), Stream.of(entry)).toList());
        return () -> entries.update(
                old -> old.stream().filter(other -> !other.equals(entry)).toList());
    }

    public List<EventKind> kinds() {
        return entries.get().stream()
                .map(entry -> entry.kind)
                .distinct()
                .sorted()
                .toList();
    }

    public void fire(EventKind kind, Object event) {
        for (Entry entry : entries.get()) {
            if (entry.kind == kind) Failures.guard(() -> entry.listener.accept(event));
        }
    }
}
