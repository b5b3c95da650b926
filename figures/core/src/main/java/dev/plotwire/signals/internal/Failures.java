package dev.plotwire.signals.internal;

import dev.plotwire.internal.support.Log;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps a listener's failure from the code that caused it to run. It is told to whoever asked, or else logged. */
public final class Failures {
    private static final int MOST_LENGTH = 2000;
    private static final ThreadLocal<Consumer<Throwable>> WITNESS = new ThreadLocal<>();

    private Failures() {}

    /** Runs a task, and tells the witness of its failure and of those of the listeners that it sets off. */
    public static void witness(Runnable task, Consumer<Throwable> witness) {
        Consumer<Throwable> outer = WITNESS.get();
        WITNESS.set(witness);
        try {
            guard(task);
        } finally {
            if (outer == null) WITNESS.remove();
            else WITNESS.set(outer);
        }
    }

    /** Throws nothing. Other JVM languages throw checked exceptions without declaring them, so it catches those too. */
    public static void guard(Runnable listener) {
        try {
            listener.run();
        } catch (Throwable failure) {
            Consumer<Throwable> witness = WITNESS.get();
            try {
                if (witness != null) witness.accept(failure);
                else Log.error("A callback failed", failure);
            } catch (Throwable noMemoryToTell) {
                Log.error("A callback failed", failure);
            }
        }
    }

    /** Returns a failure's type and message, short enough to send with every scene. */
    public static String describe(Throwable failure) {
        return failure.getClass().getSimpleName()
                + messageOf(failure).map(message -> ": " + message).orElse("");
    }

    /** Returns a failure's message, unless it has none or the user's own {@code getMessage} fails. */
    public static Optional<String> messageOf(Throwable failure) {
        try {
            return Optional.ofNullable(failure.getMessage())
                    .map(text -> text.length() > MOST_LENGTH ? text.substring(0, MOST_LENGTH) + "…" : text);
        } catch (Throwable unreadable) {
            return Optional.empty();
        }
    }

    /** Runs a function now. The result gives its value, or throws its failure, to whoever asks later. */
    public static <T> Supplier<T> deferred(Supplier<T> function) {
        return Outcome.<T>attempt(function)::get;
    }

    /** Throws a failure as it is, also a checked one, so that the caller can catch what its own function threw. */
    @SuppressWarnings("unchecked")
    public static <E extends Throwable> RuntimeException rethrow(Throwable failure) throws E {
        throw (E) failure;
    }
}
