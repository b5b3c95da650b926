package dev.plotwire.signals;

import dev.plotwire.signals.internal.Cell;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A signal that holds a value. Any thread may write it.
 *
 * @param <T> the type of the value
 */
public final class State<T> implements Signal<T> {
    private final Cell<T> cell;
    private final Consumer<? super T> check;

    private State(T initial, Consumer<? super T> check) {
        this.check = check;
        this.cell = new Cell<>(checked(initial));
    }

    /** Creates a state. */
    public static <T> State<T> of(T initial) {
        return new State<>(initial, value -> {});
    }

    /** Creates a state that refuses every value for which {@code check} throws. */
    public static <T> State<T> checked(T initial, Consumer<? super T> check) {
        return new State<>(initial, check);
    }

    @Override
    public T get() {
        return cell.get();
    }

    /** Replaces the value. Setting the same array or list again counts as a change. */
    public void set(T value) {
        cell.set(checked(value));
    }

    /** Changes the value without losing another thread's update. The function must be pure: it may run twice. */
    public void update(UnaryOperator<T> change) {
        cell.update(old -> checked(change.apply(old)));
    }

    private T checked(T value) {
        check.accept(Objects.requireNonNull(
                value, "A State cannot hold null. Use Optional for a value that may be absent."));
        return value;
    }

    @Override
    public String toString() {
        return "State[" + get() + "]";
    }
}
