package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Point;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.signals.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Something drawn inside an axis. To make a plot type of your own, extend {@link Recipe}.
 *
 * @param <S> the plot's own type, which its attributes' setters return
 */
public abstract class Plot<S> extends Element<S> {
    static {
        Hatch.PLOT.install(Plot.class, plot -> plot.workings);
    }

    /** Whether the plot is drawn, can be clicked, and counts for automatic limits. Default: true. */
    public final ValueAttr<S, Boolean> visible = value("visible", true);

    /** A factor from 0 to 1 on the alpha of all the plot's colors. Default: 1. */
    public final NumberAttr<S> alpha = fraction("alpha", 1);

    private final List<LengthRule<?>> lengthRules = new ArrayList<>();
    private final State<List<Consumer<? super ClickEvent>>> clickListeners = State.of(List.of());
    private final Hatch.PlotWorkings workings = new Workings();

    Plot() {}

    /**
     * Calls the listener when a viewer clicks one of the plot's elements, or within 4 pixels of one. A figure's
     * callbacks run one at a time, in order. What one throws is logged and shown on the page.
     */
    public final Subscription onClick(Consumer<? super ClickEvent> listener) {
        // A wrapper of its own keeps two registrations of one listener apart.
        Consumer<ClickEvent> entry = listener::accept;
        clickListeners.update(
                old -> Stream.concat(old.stream(), Stream.of(entry)).toList());
        return () -> clickListeners.update(
                old -> old.stream().filter(other -> !other.equals(entry)).toList());
    }

    /** Returns 3 if the plot's data have a z coordinate, else 2. */
    public abstract int dimensions();

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        lengthRules.forEach(rule -> rule.checkAfterChange(changed));
    }

    /** Converts a constructor's arguments, and puts the name of the attribute that they are for into any refusal. */
    static <D> D converted(String attribute, Supplier<D> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(attribute + ": " + e.getMessage(), e);
        }
    }

    /** Requires of each attribute that it has one value for all elements of the data, or one for each. */
    final <D> void onePer(Attribute<S, D> data, ToIntFunction<D> count, String nouns, Attribute<?, ?>... attributes) {
        for (Attribute<?, ?> attribute : attributes) lengthRules.add(new LengthRule<>(data, count, nouns, attribute));
    }

    private final class Workings implements Hatch.PlotWorkings {
        @Override
        public void checkLengths() {
            lengthRules.forEach(LengthRule::check);
        }

        @Override
        public boolean hasClickListener() {
            return !clickListeners.get().isEmpty();
        }

        @Override
        public void click(int index, Vec3 position) {
            var event = new ClickEvent(Plot.this, index, new Point(position.x(), position.y(), position.z()));
            clickListeners.get().forEach(listener -> Failures.guard(() -> listener.accept(event)));
        }
    }
}
