package dev.plotwire.internal.model;

import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Fold;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An element's place in the tree of a figure.
 *
 * @param <E> the type of all elements
 */
public final class Node<E> {
    /** A link in the list of children, last first, so that adding one copies nothing. */
    private static final class Children<E> {
        final Node<E> last;
        final Optional<Children<E>> earlier;

        Children(Node<E> last, Optional<Children<E>> earlier) {
            this.last = last;
            this.earlier = earlier;
        }
    }

    public final E element;
    public final Listeners listeners = new Listeners();
    public final PaletteSlot palette = new PaletteSlot();

    /** Runs in the batch that adds the element to another. */
    public volatile Runnable onAdoption = () -> {};

    /** Gives the {@code Surroundings} of the plots that the element holds, if it is an axis. */
    public volatile @Nullable Signal<?> surroundings;

    /** Gives the theme of the element and of all below it, where it has one of its own. */
    public volatile @Nullable Signal<?> ownTheme;

    private final State<Optional<Node<E>>> parent = State.of(Optional.empty());
    private final State<Optional<Children<E>>> children = State.of(Optional.empty());
    private final State<Integer> adoptions = State.of(0);
    private final Map<String, Signal<?>> caches = new ConcurrentHashMap<>(0);

    public Node(E element) {
        this.element = element;
    }

    public Optional<E> holder() {
        return parent.get().map(node -> node.element);
    }

    public E root() {
        return rootNode().element;
    }

    private Node<E> rootNode() {
        return parent.get().map(Node::rootNode).orElse(this);
    }

    /** Returns the elements that were added to this one, in order. */
    public List<E> held() {
        return listOf(children.get()).stream().map(child -> child.element).toList();
    }

    /** Makes an element that belongs to nothing the last one held by this. */
    public void adopt(Node<E> child) {
        Signal.batch(() -> {
            child.parent.update(old -> {
                if (old.isPresent())
                    throw new IllegalStateException("This " + child + " is in " + old.get()
                            + " already. Remove it there first, or create another.");
                return Optional.of(this);
            });
            children.update(old -> Optional.of(new Children<>(child, old)));
            child.palette.join(palette);
            child.onAdoption.run();
            // A batch that updates this cell is checked again if another thread has added to the figure meanwhile.
            rootNode().adoptions.update(count -> count + 1);
        });
    }

    public void release(List<Node<E>> leaving) {
        Signal.batch(() -> {
            for (Node<E> child : leaving) {
                child.parent.update(old -> {
                    if (!old.equals(Optional.of(this)))
                        throw new IllegalArgumentException("That " + child + " is not in this " + this + ".");
                    return Optional.empty();
                });
                child.palette.leave();
            }
            Set<Node<E>> gone = Set.copyOf(leaving);
            children.update(old -> {
                Optional<Children<E>> kept = Optional.empty();
                for (Node<E> child : listOf(old))
                    if (!gone.contains(child)) kept = Optional.of(new Children<>(child, kept));
                return kept;
            });
            // A cache that nobody reads again would keep the children alive.
            for (Node<E> node = this; node != null; node = node.parent.get().orElse(null)) node.caches.clear();
        });
    }

    /**
     * Reads a signal that all readers of this element share under a name. It is made anew once a descendant has left.
     */
    @SuppressWarnings("unchecked")
    public <T> T cached(String name, Supplier<Signal<T>> create) {
        return (T) caches.computeIfAbsent(name, fresh -> create.get()).get();
    }

    /** Merges a value of each held element, in such a way that a change of one does not visit the others. */
    public <T> T fold(String name, Function<E, T> valueOf, Function<List<T>, T> merge) {
        return cached(name, () -> new Fold<E, T>(this::held, child -> () -> valueOf.apply(child), merge));
    }

    @Override
    public String toString() {
        return element.getClass().getSimpleName();
    }

    private static <E> Deque<Node<E>> listOf(Optional<Children<E>> children) {
        Deque<Node<E>> list = new ArrayDeque<>();
        for (Optional<Children<E>> link = children; link.isPresent(); link = link.get().earlier)
            list.push(link.get().last);
        return list;
    }
}
