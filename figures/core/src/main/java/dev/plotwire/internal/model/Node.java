package dev.plotwire.internal.model;

import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Batch;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element's place in the tree of a figure.
 *
 * @param <E> the type of all elements
 */
public final class Node<E> {
    /** Where an element hangs, and which palette entry it has among the siblings of its type. */
    private record Place<E>(Node<E> parent, int cycleIndex) {}

    public final E element;
    public final Listeners listeners = new Listeners();

    /** Runs in the batch that adds the element to another. */
    public volatile Runnable onAdoption = () -> {};

    /** Gives the {@code Surroundings} of the plots that the element holds, if it is an axis. */
    public volatile @Nullable Signal<?> surroundings;

    /** Gives the theme of the element and of all below it, where it has one of its own. */
    public volatile @Nullable Signal<?> ownTheme;

    /** The group within which the element takes a palette color; null if it never takes one. */
    public volatile @Nullable Class<?> paletteGroup;

    /** Says whether it has no color of its own. */
    public volatile BooleanSupplier usesPalette = () -> false;

    private final State<Optional<Place<E>>> place = State.of(Optional.empty());
    private final State<List<Node<E>>> children = State.of(List.of());

    private final State<Integer> adoptions = State.of(0);

    /** Gives the elements whose palette colors a new child avoids. */
    public volatile Supplier<List<Node<E>>> paletteUsers = children::get;

    private final AtomicReference<@Nullable Signal<?>> shared = new AtomicReference<>();

    public Node(E element) {
        this.element = element;
    }

    public Optional<E> holder() {
        return place.get().map(at -> at.parent.element);
    }

    public E root() {
        return rootNode().element;
    }

    private Node<E> rootNode() {
        return place.get().map(at -> at.parent.rootNode()).orElse(this);
    }

    /** Returns the elements that were added to this one, in order. */
    public List<E> held() {
        return children.get().stream().map(child -> child.element).toList();
    }

    public int cycleIndex() {
        return place.get().map(Place::cycleIndex).orElse(0);
    }

    /** Makes an element that belongs to nothing the last one held by this. */
    public void adopt(Node<E> child) {
        Signal.batch(() -> {
            var newPlace = new Place<>(this, takenCycleIndices(child).nextClearBit(0));
            child.place.update(old -> {
                if (old.isPresent())
                    throw new IllegalStateException("This " + child + " is in "
                            + old.get().parent() + " already. Remove it there first, or create another.");
                return Optional.of(newPlace);
            });
            children.update(old -> Stream.concat(old.stream(), Stream.of(child)).toList());
            child.onAdoption.run();
            // A batch that updates this cell is checked again if another thread has added to the figure meanwhile.
            rootNode().adoptions.update(count -> count + 1);
            Batch.checkBeforeCommit(child.place, () -> avoidTakenCycleIndex(child));
        });
    }

    public void release(Node<E> child) {
        Signal.batch(() -> {
            child.place.update(old -> {
                if (old.isEmpty() || !old.get().parent().equals(this))
                    throw new IllegalArgumentException("That " + child + " is not in this " + this + ".");
                return Optional.empty();
            });
            children.update(
                    old -> old.stream().filter(held -> !held.equals(child)).toList());
        });
    }

    @Override
    public String toString() {
        return element.getClass().getSimpleName();
    }

    private void avoidTakenCycleIndex(Node<E> child) {
        if (child.place.get().filter(at -> at.parent.equals(this)).isEmpty() || !child.usesPalette.getAsBoolean())
            return;
        BitSet taken = takenCycleIndices(child);
        if (taken.get(child.cycleIndex()))
            child.place.update(old -> old.map(at -> new Place<>(at.parent, taken.nextClearBit(0))));
    }

    // An index is fixed when the child is added, so that removing one plot never recolors the others.
    private BitSet takenCycleIndices(Node<E> child) {
        var taken = new BitSet();
        if (child.paletteGroup == null) return taken;
        for (Node<E> sibling : paletteUsers.get())
            if (!sibling.equals(child)
                    && Objects.equals(sibling.paletteGroup, child.paletteGroup)
                    && sibling.usesPalette.getAsBoolean()) taken.set(sibling.cycleIndex());
        return taken;
    }

    /** Returns the one signal that all elements below this one share, which numbers their categories. */
    @SuppressWarnings("unchecked")
    public <T> Signal<T> shared(Supplier<Signal<T>> create) {
        return (Signal<T>) Objects.requireNonNull(shared.updateAndGet(known -> known != null ? known : create.get()));
    }
}
