package dev.plotwire.signals.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version of a value, or the failure to compute it. Versions are told apart by identity. */
final class Outcome<T> {
    private final @Nullable T value;
    private final @Nullable Throwable failure;

    private Outcome(@Nullable T value, @Nullable Throwable failure) {
        this.value = value;
        this.failure = failure;
    }

    static <T> Outcome<T> of(T value) {
        return new Outcome<>(
                Objects.requireNonNull(
                        value, "A signal cannot hold null. Use Optional for a value that may be absent."),
                null);
    }

    static <T> Outcome<T> attempt(Supplier<? extends T> function) {
        try {
            return of(function.get());
        } catch (AssertionError | StackOverflowError | LinkageError e) {
            return new Outcome<>(null, new IllegalStateException(e));
        } catch (Throwable e) {
            return new Outcome<>(null, e);
        }
    }

    T get() {
        if (failure != null) throw Failures.rethrow(failure);
        return Objects.requireNonNull(value);
    }

    /** Whether the same inputs may well give a value the next time. */
    boolean isTransient() {
        return failure instanceof OutOfMemoryError;
    }

    /** Whether a reader of {@code older} can be left alone. The very same object may have been changed in place. */
    @SuppressWarnings("ReferenceEquality")
    boolean repeats(Outcome<T> older) {
        try {
            if (value == null || !value.equals(older.value)) return false;
        } catch (Throwable cannotCompare) {
            return false;
        }
        return value != older.value
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof String
                || value instanceof Enum;
    }
}
