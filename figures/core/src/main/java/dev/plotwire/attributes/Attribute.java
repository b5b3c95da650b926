package dev.plotwire.attributes;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Batch;
import dev.plotwire.signals.internal.Snapshot;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A property of a plot, a block or a figure. Its value is the first there is of: what was set or bound, the theme's
 * rule for the owner's type, and its default, which may be a theme token.
 *
 * <p>A wrong value, such as null or a single number that is NaN or infinite, fails at the call that sets or binds it.
 * If a bound signal turns wrong later, viewers are told, and keep the last good picture.
 *
 * @param <O> the owner, which every setter returns
 * @param <T> the type of the value
 */
public abstract class Attribute<O, T> implements Signal<T> {
    private static final AtomicLong WRITES = new AtomicLong();

    static {
        Tree.STAMP.install(attribute -> attribute.choice.get().stamp());
        Tree.DEFAULT.install(attribute -> attribute::replaceFallback);
    }

    private sealed interface Choice<T> {
        long stamp();
    }

    private record Unset<T>(long stamp) implements Choice<T> {}

    private record Constant<T>(T value, long stamp) implements Choice<T> {}

    private record Bound<T>(Signal<? extends T> signal, long stamp) implements Choice<T> {}

    private final Element<O> owner;
    private final String name;
    private volatile Signal<? extends T> fallback;
    private final State<Choice<T>> choice = State.of(new Unset<>(0));

    /** Declares an attribute of {@code owner} whose default is the value of {@code fallback}. */
    protected Attribute(Element<O> owner, String name, Signal<? extends T> fallback) {
        this.owner = owner;
        this.name = name;
        this.fallback = fallback;
    }

    @Override
    public final T get() {
        return Snapshot.readFor(this, this::resolve);
    }

    /** Ends a binding or forgets a set value, so that the theme or the default applies again. */
    public final O reset() {
        return choose(new Unset<>(WRITES.incrementAndGet()));
    }

    /** Returns whether a value was set or bound. */
    public final boolean isSet() {
        return !(choice.get() instanceof Unset);
    }

    /** Returns whether this follows a signal. */
    public final boolean isBound() {
        return choice.get() instanceof Bound;
    }

    /** Returns the owner's type and the attribute's name, such as {@code Scatter.color}. */
    @Override
    public final String toString() {
        return owner.getClass().getSimpleName() + "." + name;
    }

    /** Refuses a value by throwing an {@link IllegalArgumentException} that says what to pass instead. */
    protected void check(T value) {}

    /** Sets the value that a conversion gives, and puts this attribute's name into any refusal. */
    protected final O assign(Supplier<? extends T> conversion) {
        return choose(new Constant<>(checked(conversion), WRITES.incrementAndGet()));
    }

    /** Binds a signal. */
    protected final O follow(Signal<? extends T> signal) {
        Signal.batch(() -> {
            choose(new Bound<>(
                    Objects.requireNonNull(signal, () -> this + " cannot be bound to null."),
                    WRITES.incrementAndGet()));
            Batch.checkBeforeCommit(choice, this::get);
        });
        return owner.self();
    }

    /** Changes the value atomically. This is refused while a signal is bound, which would override the change. */
    protected final O modify(UnaryOperator<T> change) {
        return write(() -> choice.update(old -> {
            if (old instanceof Bound) {
                throw new IllegalStateException(
                        this + " is bound to a signal. Change that signal, or call set to end the binding.");
            }
            return new Constant<>(
                    checked(() -> change.apply(old instanceof Constant<T> constant ? constant.value : fallback.get())),
                    old.stamp());
        }));
    }

    @SuppressWarnings("unchecked")
    private void replaceFallback(Signal<?> other) {
        fallback = (Signal<? extends T>) other;
    }

    private O choose(Choice<T> next) {
        return write(() -> choice.set(next));
    }

    private O write(Runnable write) {
        Signal.batch(() -> {
            write.run();
            owner.noteChange(this);
            Batch.checkBeforeCommit(this, () -> owner.checkAfterChange(this));
        });
        return owner.self();
    }

    private T resolve() {
        Choice<T> current = choice.get();
        if (current instanceof Constant<T> constant) return constant.value;
        T value = current instanceof Bound<T> bound
                ? bound.signal.get()
                : owner.themed(this).orElseGet(fallback::get);
        return checked(() -> value);
    }

    private T checked(Supplier<? extends T> conversion) {
        try {
            T value = Objects.requireNonNull(
                    conversion.get(), () -> this + " cannot be null. Call reset() for the default.");
            check(value);
            return value;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(this + ": " + e.getMessage(), e);
        }
    }
}
