package dev.plotwire.server.internal.hosting;

import dev.plotwire.internal.interaction.Interaction;
import dev.plotwire.protocol.events.ClientMessage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Queues one viewer's messages for the callbacks. A newer move replaces one that still waits. */
final class Inbox {
    /** What may wait, counted in kilobytes and at least one per message. */
    static final int MOST_WAITING = 16_384;

    /** Queues a callback, and is told whether that is for a mere move. */
    private final BiConsumer<Runnable, Boolean> callbacks;
    /** The waiting moves, by kind, that no press or release has come after. */
    private final Map<Object, Slot> replaceable = new HashMap<>();

    private int waiting;

    private static final class Slot {
        Runnable response;

        Slot(Runnable response) {
            this.response = response;
        }
    }

    Inbox(BiConsumer<Runnable, Boolean> callbacks) {
        this.callbacks = callbacks;
    }

    /** Returns false if too much is waiting. */
    synchronized boolean offer(ClientMessage message, int characters, Runnable response) {
        Optional<Object> key = Interaction.mergeKey(message);
        Slot earlier = key.map(replaceable::get).orElse(null);
        if (earlier != null && characters < 1024) {
            earlier.response = response;
            return true;
        }
        int weight = 1 + characters / 1024;
        if (waiting + weight > MOST_WAITING) return false;
        waiting += weight;
        var slot = new Slot(response);
        key.ifPresentOrElse(kind -> replaceable.put(kind, slot), replaceable::clear);
        callbacks.accept(() -> take(slot, weight).run(), key.isPresent());
        return true;
    }

    private synchronized Runnable take(Slot slot, int weight) {
        waiting -= weight;
        replaceable.values().remove(slot);
        return slot.response;
    }
}
