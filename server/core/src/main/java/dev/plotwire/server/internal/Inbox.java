package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.scenes.internal.Interaction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One viewer's messages on their way to the callbacks. A move that still waits gives way to the next one. */
final class Inbox {
    /** What may wait, counted in kilobytes and at least one per message. */
    static final int MOST_WAITING = 16_384;

    private final Consumer<Runnable> callbacks;
    private final Consumer<ClientMessage> respond;
    /** The waiting moves, by kind, that no press or release has come after. */
    private final Map<Object, Slot> replaceable = new HashMap<>();

    private int waiting;

    private static final class Slot {
        ClientMessage message;

        Slot(ClientMessage message) {
            this.message = message;
        }
    }

    Inbox(Consumer<Runnable> callbacks, Consumer<ClientMessage> respond) {
        this.callbacks = callbacks;
        this.respond = respond;
    }

    /** Returns false if too much is waiting. */
    synchronized boolean offer(ClientMessage message, int characters) {
        Optional<Object> key = Interaction.mergeKey(message);
        Slot earlier = key.map(replaceable::get).orElse(null);
        if (earlier != null && characters < 1024) {
            earlier.message = message;
            return true;
        }
        int weight = 1 + characters / 1024;
        if (waiting + weight > MOST_WAITING) return false;
        waiting += weight;
        var slot = new Slot(message);
        key.ifPresentOrElse(kind -> replaceable.put(kind, slot), replaceable::clear);
        callbacks.accept(() -> respond.accept(take(slot, weight)));
        return true;
    }

    private synchronized ClientMessage take(Slot slot, int weight) {
        waiting -= weight;
        replaceable.values().remove(slot);
        return slot.message;
    }
}
