package dev.plotwire.signals.internal;

import dev.plotwire.logging.internal.Log;
import java.util.function.Consumer;

/** Keeps a listener's failure from the code that caused it to run. It is told to whoever asked, or else logged. */
public final class Failures {
    private static final ThreadLocal<Consumer<Throwable>> WITNESS = new ThreadLocal<>();

    private Failures() {}

    /** Runs a task, and tells the witness of its failure and of those of the listeners that it sets off. */
    public static void witness(Runnable task, Consumer<Throwable> witness) {
        WITNESS.set(witness);
        try {
            guard(task);
        } finally {
            WITNESS.remove();
        }
    }

    public static void guard(Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException | Error e) {
            Consumer<Throwable> witness = WITNESS.get();
            if (witness != null) witness.accept(e);
            else Log.error("A callback failed", e);
        }
    }
}
