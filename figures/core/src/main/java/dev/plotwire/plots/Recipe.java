package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plot type made of other plots. It declares its attributes as fields and binds its parts to them in {@link #build},
 * and needs no code in the browser. Its {@code visible}, {@code alpha}, placing and colormap attributes reach all parts
 * by themselves, and an event on a part is one on the recipe.
 *
 * @param <S> the recipe's own type
 */
public abstract class Recipe<S> extends ColorMappedPlot<S> {
    private final State<Boolean> built = State.of(false);
    private final Map<Plot<?>, IntUnaryOperator> elementsOf = new ConcurrentHashMap<>();
    private final Signal<Optional<Surroundings>> surroundings =
            Signal.computed(() -> surroundingsOf(Tree.of(this).holder()));
    /** A signal of its own, so that nothing is worked out again when a recipe comes into a plain axis. */
    private final Signal<Surroundings> assumed = surroundings.map(found -> found.orElse(Surroundings.PLAIN));

    private final List<Runnable> axisChecks = new ArrayList<>();
    final List<Signal<String>> warnings = new CopyOnWriteArrayList<>();
    volatile @Nullable IntFunction<String> description;
    volatile List<Plot<?>> legendParts = List.of();

    /** Creates a recipe whose parts are built when it is first needed. */
    protected Recipe() {
        Tree.of(this).onAdoption = () -> {
            axisChecks.forEach(Runnable::run);
            buildOnce();
        };
    }

    /** Adds the parts, back to front. It runs once, after the constructor. */
    protected abstract void build();

    /**
     * Adds a part, with a function from the index of its element to that of the recipe's, or to -1 for none, and
     * returns it.
     */
    protected final <P extends Plot<?>> P add(P part, IntUnaryOperator elementOf) {
        elementsOf.put(part, elementOf);
        return add(part);
    }

    /** Adds a part whose elements have the same indices as the recipe's, and returns it. */
    protected final <P extends Plot<?>> P add(P part) {
        Tree.adopt(this, part);
        return part;
    }

    /**
     * Returns the kind and the scales of the axis that the recipe is in; until it is in one, those of a plain flat
     * axis.
     */
    protected final Surroundings axis() {
        return assumed.get();
    }

    /**
     * Refuses axes that make no sense for this type. Call it in the constructor.
     *
     * @param need completes "Pie needs", as in "a flat axis with linear scales"
     */
    protected final void needs(Predicate<Surroundings> suits, String need) {
        Runnable check = () -> surroundings.get().filter(suits.negate()).ifPresent(found -> {
            throw new IllegalArgumentException(this + " needs " + need + ", but is on " + found + ".");
        });
        axisChecks.add(check);
        require(check, visible);
    }

    /**
     * Requires of each attribute that it has one value for all, or one for each of a number of things that is worked
     * out.
     */
    protected final void onePer(Signal<Integer> count, String nouns, Attribute<?, ?>... attributes) {
        for (Attribute<?, ?> attribute : attributes)
            require(() -> Rule.checkOnePer(attribute, count::get, nouns), attribute);
    }

    /** Gives the tooltip for each element, in the place of the coordinates of a part. */
    protected final void describe(IntFunction<String> textOf) {
        description = textOf;
    }

    /**
     * Has a text logged when the recipe is drawn, unless it is empty. Use it for data that are left out. Each kind of
     * text is logged once.
     */
    protected final void warn(Signal<String> text) {
        warnings.add(text);
    }

    /** Picks the parts that make up the sample in a legend. By default all do. */
    protected final void showInLegend(Plot<?>... chosen) {
        legendParts = List.of(chosen);
    }

    @Override
    public boolean fillsAxis() {
        return parts().stream().anyMatch(part -> part.visible.get() && part.fillsAxis());
    }

    /** Returns a signal that follows two others through a pure function. */
    protected final <A, B, R> Signal<R> derive(
            Signal<A> first, Signal<B> second, BiFunction<? super A, ? super B, ? extends R> function) {
        return Signal.combine(first, second, function);
    }

    /** Returns the plots that this one is made of, back to front. */
    public final List<Plot<?>> parts() {
        buildOnce();
        return Tree.of(this).held().stream()
                .<Plot<?>>map(part -> (Plot<?>) part)
                .toList();
    }

    /** Returns -1 also if the data have shrunk since the viewer saw that element. */
    final int elementOf(Plot<?> part, int index) {
        try {
            return elementsOf.getOrDefault(part, same -> same).applyAsInt(index);
        } catch (IndexOutOfBoundsException gone) {
            return -1;
        }
    }

    @Override
    final Points positions() {
        return Points.NONE;
    }

    @Override
    final Stream<Column> coordinates(int dimension) {
        return parts().stream().flatMap(part -> part.coordinates(dimension));
    }

    @Override
    final Bounds drawnBounds(CoordinateSystem scales) {
        return parts().stream().map(part -> part.internals.bounds(scales)).reduce(Bounds.EMPTY, Bounds::union);
    }

    static Optional<Surroundings> surroundingsOf(Optional<Element<?>> holder) {
        return holder.flatMap(outer -> outer instanceof Recipe<?> recipe
                ? recipe.surroundings.get()
                : Optional.of((Surroundings)
                        Objects.requireNonNull(Tree.of(outer).surroundings).get()));
    }

    private void buildOnce() {
        if (built.get()) return;
        synchronized (built) {
            if (built.get()) return;
            Signal.batch(() -> {
                built.set(true);
                build();
            });
        }
    }

    @Override
    final <R> R accept(PlotVisitor<R> visitor) {
        return visitor.recipe(this);
    }
}
