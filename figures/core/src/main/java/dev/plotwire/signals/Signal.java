package dev.plotwire.signals;

import dev.plotwire.signals.internal.Batch;
import dev.plotwire.signals.internal.Derived;
import dev.plotwire.signals.internal.Subscriber;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A value that may change. It is never null, and any thread may read it.
 *
 * <p>A derived signal is computed when it is read, once per change, from values that all existed at one moment. Its
 * function must be pure: it may run on any thread, and it must not write to a signal.
 *
 * @param <T> the type of the value
 */
public interface Signal<T> {
    /** Returns the current value. If the function of a derived signal threw, this throws the same exception. */
    T get();

    /** Returns a signal that follows this one through a function. */
    default <R> Signal<R> map(Function<? super T, ? extends R> function) {
        return computed(() -> function.apply(get()));
    }

    /**
     * Calls the listener after each change from now on, on the thread that made it and once per batch. Calls never
     * overlap: changes made while the listener runs are merged into one further call. What it throws is logged.
     */
    default Subscription subscribe(Consumer<? super T> listener) {
        return Subscriber.start(this::get, listener)::close;
    }

    /** Returns a signal that follows two others through a function. */
    static <A, B, R> Signal<R> combine(
            Signal<A> first, Signal<B> second, BiFunction<? super A, ? super B, ? extends R> function) {
        return computed(() -> function.apply(first.get(), second.get()));
    }

    /** Returns a signal that follows whichever signals the function reads. */
    static <R> Signal<R> computed(Supplier<? extends R> function) {
        return new Derived<R>(function)::get;
    }

    /**
     * Makes all the body's writes at once: no other thread and no viewer sees some without the rest. The body sees its
     * own writes. If it throws, or leaves a plot with lengths that do not match, nothing changes.
     */
    static void batch(Runnable body) {
        Batch.run(body);
    }
}
