package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Meaning;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.signals.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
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

    /** The plot's name in a legend. Without one it has no entry. Default: empty. */
    public final TextAttr<S> label = text("label", "");

    /** Whether the plot counts for automatic x limits. Default: true. */
    public final ValueAttr<S, Boolean> xAutoLimits = value("xAutoLimits", true);

    /** Whether the plot counts for automatic y limits. Default: true. */
    public final ValueAttr<S, Boolean> yAutoLimits = value("yAutoLimits", true);

    private final Signal<Bounds> dataBounds = Signal.computed(this::measure);
    private final List<LengthRule<?>> lengthRules = new ArrayList<>();
    private final State<List<Consumer<? super ClickEvent>>> clickListeners = State.of(List.of());
    final Hatch.PlotWorkings workings = new Workings();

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
    public final int dimensions() {
        return positions().stream().mapToInt(Points::dimensions).max().orElse(2);
    }

    /** Returns the points at which the plot, or each of its parts, draws something. */
    abstract List<Points> positions();

    /** Returns the columns that color the plot through its colormap. */
    abstract Stream<Column> numbers();

    /** Returns the room that the data take. */
    Bounds measure() {
        return boundsOf(positions().get(0));
    }

    static Bounds boundsOf(Points points) {
        return Bounds.of(IntStream.range(0, points.dimensions())
                .mapToObj(d -> Hatch.COLUMN.open(column(points, d)))
                .toList());
    }

    private static Column column(Points points, int dimension) {
        return dimension == 0 ? points.x() : dimension == 1 ? points.y() : points.z();
    }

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
        public Bounds bounds() {
            if (!visible.get()) return Bounds.EMPTY;
            Bounds all = dataBounds.get();
            return new Bounds(
                    xAutoLimits.get() ? all.x() : Extent.EMPTY, yAutoLimits.get() ? all.y() : Extent.EMPTY, all.z());
        }

        @Override
        public List<?> colorColumns() {
            return numbers().toList();
        }

        @Override
        public Meaning meaning(int dimension) {
            return positions().stream()
                    .filter(points -> dimension < points.dimensions())
                    .map(points -> Hatch.MEANING.open(column(points, dimension)))
                    .reduce(Meaning.Plain.NUMBERS, Meaning::and);
        }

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
