package dev.plotwire.signals.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets concurrent readers share one computation, and gives up instead of deadlocking on a cycle of signals. */
final class ComputeLock {
    private static final Map<Thread, ComputeLock> WAITING = new ConcurrentHashMap<>();
    private static final long RECHECK_MILLIS = 50;

    private volatile @Nullable Thread owner;

    /** Returns false if the caller has to compute without the lock. */
    synchronized boolean acquire() {
        Thread self = Thread.currentThread();
        try {
            while (owner != null) {
                WAITING.put(self, this);
                if (leadsBackTo(self)) return false;
                wait(RECHECK_MILLIS);
            }
            owner = self;
            return true;
        } catch (InterruptedException e) {
            self.interrupt();
            return false;
        } finally {
            WAITING.remove(self);
        }
    }

    synchronized void release() {
        owner = null;
        notifyAll();
    }

    private boolean leadsBackTo(Thread self) {
        Thread holder = owner;
        for (int steps = WAITING.size(); holder != null && steps >= 0; steps--) {
            if (holder.equals(self)) return true;
            ComputeLock awaited = WAITING.get(holder);
            holder = awaited == null ? null : awaited.owner;
        }
        return false;
    }
}
