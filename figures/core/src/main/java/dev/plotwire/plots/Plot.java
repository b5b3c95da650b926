package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.hatches.internal.AxisScales;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Meaning;
import dev.plotwire.hatches.internal.PlotWorkings;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.signals.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Something drawn inside an axis. To make a plot type of your own, extend {@link Recipe}.
 *
 * @param <S> the plot's own type, which its attributes' setters return
 */
public abstract class Plot<S> extends Placed<S> {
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

    private final Signal<Bounds> ownBounds = Signal.computed(() -> boundsOf(outline().stream()));
    private final Signal<Bounds> movedBounds = Signal.computed(() -> boundsOf(
            outline().stream().map(points -> Models.moved(points, wholeModel().orElseThrow()))));
    private final List<Rule> rules = new ArrayList<>();
    private final State<List<Consumer<? super ClickEvent>>> clickListeners = State.of(List.of());
    final PlotWorkings workings = new Workings();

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
        return coordinates(2).findAny().isPresent() ? 3 : 2;
    }

    /** Returns the points at which the plot draws something. */
    abstract Points positions();

    /** Returns the columns that color the plot through its colormap. */
    abstract Stream<Column> numbers();

    /** Returns the data along x, y or z, which may stand for times or categories. */
    Stream<Column> coordinates(int dimension) {
        Points points = positions();
        return Stream.of(dimension)
                .filter(d -> d < points.dimensions())
                .map(d -> d == 0 ? points.x() : d == 1 ? points.y() : points.z());
    }

    /** Returns points that reach as far as the plot does. */
    List<Points> outline() {
        return List.of(positions());
    }

    /** Returns the room that the data take before the model. */
    Bounds measure(AxisScales scales) {
        return ownBounds.get();
    }

    /** Returns the room that the plot takes as it is drawn, in data units. */
    Bounds drawnBounds(AxisScales scales) {
        Optional<Matrix4dc> whole = wholeModel();
        Bounds drawn;
        if (scales.isPolar()) drawn = takesScale() ? measure(scales) : Bounds.EMPTY;
        else if (scales.equals(AxisScales.LINEAR)) drawn = whole.isPresent() ? movedBounds.get() : measure(scales);
        else if (whole.isEmpty() && takesScale()) drawn = measure(scales);
        else {
            AxisScales own = takesScale() ? scales : AxisScales.LINEAR;
            drawn = boundsOf(Stream.of(
                    Models.movedCorners(measure(own), whole.orElseGet(Matrix4d::new), own.rules(), scales.rules())));
        }
        return drawn.only(
                xSpace.get() == Space.DATA,
                ySpace.get() == Space.DATA,
                xSpace.get() == Space.DATA || ySpace.get() == Space.DATA);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        rules.forEach(rule -> rule.checkAfterChange(changed));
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
    protected final <D> void onePer(
            Attribute<S, D> data, ToIntFunction<D> count, String nouns, Attribute<?, ?>... attributes) {
        for (Attribute<?, ?> attribute : attributes) rules.add(Rule.onePer(data, count, nouns, attribute));
    }

    /** Runs a check whenever the attribute, or data that it has to suit, change. */
    final void require(Runnable check, Attribute<?, ?> attribute, Attribute<?, ?>... data) {
        rules.add(new Rule(attribute, List.of(data), check));
    }

    private static Bounds boundsOf(Stream<Points> lists) {
        return lists.map(points -> Bounds.of(Hatch.POINTS.open(points).arrays()))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    private Optional<Recipe<?>> outer() {
        return holder().filter(Recipe.class::isInstance).map(recipe -> (Recipe<?>) recipe);
    }

    private final class Workings implements PlotWorkings {
        @Override
        public Bounds bounds(AxisScales scales) {
            return visible.get() ? drawnBounds(scales).only(xAutoLimits.get(), yAutoLimits.get(), true) : Bounds.EMPTY;
        }

        @Override
        public List<?> colorColumns() {
            return numbers().toList();
        }

        @Override
        public Meaning meaning(int dimension) {
            return Meaning.of(coordinates(dimension).map(Hatch.MEANING::open).toList());
        }

        @Override
        public Optional<Matrix4dc> model() {
            return wholeModel();
        }

        @Override
        public boolean isScaled() {
            return takesScale();
        }

        @Override
        public void checkRules() {
            rules.forEach(rule -> rule.check().run());
        }

        @Override
        public boolean isClickable() {
            return !clickListeners.get().isEmpty()
                    || outer().filter(recipe -> recipe.workings.isClickable()).isPresent();
        }

        @Override
        public void click(int index, Vec3 position) {
            var event = new ClickEvent(Plot.this, index, new Point(position.x(), position.y(), position.z()));
            clickListeners.get().forEach(listener -> Failures.guard(() -> listener.accept(event)));
            outer().ifPresent(recipe ->
                    recipe.elementOf(Plot.this, index).ifPresent(own -> recipe.workings.click(own, position)));
        }
    }
}
