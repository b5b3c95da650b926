package dev.plotwire.plots;

import dev.plotwire.geometry.Points;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A plot type made of other plots. It declares its attributes as fields and binds its parts to them in {@link #build},
 * and needs no code in the browser. Its {@code visible}, {@code alpha} and colormap attributes reach all parts by
 * themselves, and a click on a part is a click on the recipe, with that part's index.
 *
 * @param <S> the recipe's own type
 */
public abstract class Recipe<S> extends ColorMappedPlot<S> {
    private final State<Boolean> built = State.of(false);

    /** Creates a recipe whose parts are built when it is first needed. */
    protected Recipe() {}

    /** Adds the parts, back to front. It runs once, after the constructor. */
    protected abstract void build();

    /** Adds a part and returns it. */
    protected final <P extends Plot<?>> P add(P part) {
        adopt(part);
        return part;
    }

    /** Returns a signal that follows two others through a pure function. */
    protected final <A, B, R> Signal<R> derive(
            Signal<A> first, Signal<B> second, BiFunction<? super A, ? super B, ? extends R> function) {
        return Signal.combine(first, second, function);
    }

    /** Returns the parts, and the parts of parts, that are no recipes themselves, back to front. */
    public final List<Plot<?>> leaves() {
        return parts().stream()
                .<Plot<?>>flatMap(part -> part instanceof Recipe<?> recipe ? recipe.leaves().stream() : Stream.of(part))
                .toList();
    }

    /** Returns the plots that this one is made of, back to front. */
    public final List<Plot<?>> parts() {
        buildOnce();
        return held().stream().<Plot<?>>map(part -> (Plot<?>) part).toList();
    }

    @Override
    final List<Points> positions() {
        return parts().stream().flatMap(part -> part.positions().stream()).toList();
    }

    @Override
    final Bounds measure() {
        return parts().stream().map(part -> part.workings.bounds()).reduce(Bounds.EMPTY, Bounds::union);
    }

    @Override
    protected final void adopted() {
        buildOnce();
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
}
