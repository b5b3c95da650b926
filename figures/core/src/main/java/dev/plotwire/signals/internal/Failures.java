package dev.plotwire.signals.internal;

import dev.plotwire.internal.support.Log;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Catches what the user's listeners throw, so that it does not reach the code that set them off. It goes to the
 * thread's handler, or else to the log.
 */
public final class Failures {
    private static final int MOST_LENGTH = 2000;
    private static final int FRAMES_OF_ORIGIN = 8;
    private static final ThreadLocal<Consumer<Throwable>> HANDLER = new ThreadLocal<>();

    private Failures() {}

    /** Runs a task, and gives a handler its failure and those of the listeners that it sets off. */
    public static void handling(Runnable task, Consumer<Throwable> handler) {
        Consumer<Throwable> outer = HANDLER.get();
        HANDLER.set(handler);
        try {
            guard(task);
        } finally {
            if (outer == null) HANDLER.remove();
            else HANDLER.set(outer);
        }
    }

    /** Throws nothing. Other JVM languages throw checked exceptions without declaring them, so it catches those too. */
    public static void guard(Runnable listener) {
        guard(listener, failure -> true);
    }

    /** Does the same, and logs a failure that has no handler only if it passes a test. */
    static void guard(Runnable listener, Predicate<Throwable> isNews) {
        try {
            listener.run();
        } catch (Throwable failure) {
            Consumer<Throwable> handler = HANDLER.get();
            try {
                if (handler != null) handler.accept(failure);
                else if (isNews.test(failure)) Log.error("A callback failed", failure);
            } catch (Throwable noMemoryToTell) {
                Log.error("A callback failed", failure);
            }
        }
    }

    /** Returns a failure's type and message, short enough to send with every scene. */
    public static String describe(Throwable failure) {
        return typeOf(failure)
                + messageOf(failure).map(message -> ": " + message).orElse("");
    }

    /** An anonymous class has no name, and an error with an empty text would not be shown. */
    public static String typeOf(Throwable failure) {
        Class<?> type = failure.getClass();
        return (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    }

    /** Returns what the repeats of a failure have in common, whatever values their messages name. */
    public static String originOf(Throwable failure) {
        return failure.getClass() + " "
                + Stream.of(failure.getStackTrace()).limit(FRAMES_OF_ORIGIN).toList();
    }

    /** Returns a failure's message, unless it has none or the user's own {@code getMessage} fails. */
    public static Optional<String> messageOf(Throwable failure) {
        try {
            return Optional.ofNullable(failure.getMessage())
                    .filter(text -> !text.isBlank())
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
