package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.events.Interactive;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Something drawn inside an axis. Positions are in the data units of that axis, unless {@link #space} says otherwise.
 * An element with a NaN or infinite coordinate is a gap: it is not drawn, and does not count for limits. To make a plot
 * type of your own, extend {@link Recipe}.
 *
 * @param <S> the plot's own type, which its attributes' setters return
 */
public abstract class Plot<S> extends Placed<S> implements Interactive {
    static {
        PlotAccess.INTERNALS.install(plot -> plot.internals);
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

    /** Whether its elements have a tooltip. Default: true. */
    public final ValueAttr<S, Boolean> inspectable = value("inspectable", true);

    /** Gives the tooltip's text, at the price of a round trip. Default: none, for the element's values. */
    public final OptionalAttr<S, Function<PointerEvent, CharSequence>> inspectorLabel =
            new OptionalAttr<>(this, "inspectorLabel");

    /**
     * Runs when the inspector reaches an element. If it returns true, it has dealt with it, and there is no tooltip.
     * Default: none.
     */
    public final OptionalAttr<S, Predicate<PointerEvent>> inspectorHover = new OptionalAttr<>(this, "inspectorHover");

    /** Runs when the inspector leaves the plot, to take away what {@link #inspectorHover} showed. Default: none. */
    public final OptionalAttr<S, Consumer<PointerEvent>> inspectorClear = new OptionalAttr<>(this, "inspectorClear");

    private final Signal<Bounds> ownBounds = Signal.computed(() -> boundsOf(outline().stream()));
    private final Signal<Bounds> movedBounds = Signal.computed(() -> boundsOf(outline().stream()
            .map(points -> ModelMatrices.moved(points, wholeModel().orElseThrow()))));
    private final List<Rule> rules = new ArrayList<>();

    final PlotInternals internals = new Internals();

    Plot() {}

    /** Returns 3 if the plot's data have a z coordinate, else 2. */
    public final int dimensions() {
        return coordinates(2).findAny().isPresent() ? 3 : 2;
    }

    /** Returns the kind of axis that suits the plot when it is shown alone. A recipe may override this. */
    public Backdrop backdrop() {
        return Backdrop.RULED;
    }

    /** Returns whether a flat axis should end where the plot does, with no margin. A recipe may override this. */
    public boolean fillsAxis() {
        return false;
    }

    /** It is not abstract, since the check of the released API would take that for a break of the subclasses. */
    <R> R accept(PlotVisitor<R> visitor) {
        throw new IllegalStateException(this + " must override accept, and have a method in PlotVisitor.");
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
    Bounds measure(CoordinateSystem scales) {
        return ownBounds.get();
    }

    /** Returns the room that the plot takes as it is drawn, in data units. */
    Bounds drawnBounds(CoordinateSystem scales) {
        Optional<Matrix4dc> whole = wholeModel();
        Bounds drawn;
        if (scales.isCurved()) drawn = takesScale() ? measure(scales) : Bounds.EMPTY;
        else if (scales.isSolid() || scales.equals(FlatCoordinates.LINEAR))
            drawn = whole.isPresent() ? movedBounds.get() : measure(scales);
        else if (whole.isEmpty() && takesScale()) drawn = measure(scales);
        else {
            CoordinateSystem own = takesScale() ? scales : FlatCoordinates.LINEAR;
            drawn = boundsOf(
                    Stream.of(ModelMatrices.movedCorners(measure(own), whole.orElseGet(Matrix4d::new), own, scales)));
        }
        if (internals.runsToEdge())
            drawn = new Bounds(
                    ScaledLimits.downToEdge(scales.scale(0), drawn.x()),
                    ScaledLimits.downToEdge(scales.scale(1), drawn.y()),
                    drawn.z());
        boolean hasX = xSpace.get() == Space.DATA;
        boolean hasY = ySpace.get() == Space.DATA;
        return drawn.only(hasX, hasY, hasX || hasY);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        rules.forEach(rule -> rule.checkAfterChange(changed));
    }

    /** Converts a constructor's arguments, and puts the name of the attribute that they are for into any refusal. */
    protected static <D> D converted(String attribute, Supplier<D> conversion) {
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
    protected final void require(Runnable check, Attribute<?, ?> attribute, Attribute<?, ?>... data) {
        rules.add(new Rule(attribute, List.of(data), check));
    }

    private static Bounds boundsOf(Stream<Points> lists) {
        return lists.map(points ->
                        Bounds.of(GeometryAccess.COORDINATES.of(points).arrays()))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    private final class Internals implements PlotInternals {
        @Override
        public <R> R accept(PlotVisitor<R> visitor) {
            return Plot.this.accept(visitor);
        }

        @Override
        public Bounds bounds(CoordinateSystem scales) {
            return visible.get() ? drawnBounds(scales).only(xAutoLimits.get(), yAutoLimits.get(), true) : Bounds.EMPTY;
        }

        @Override
        public List<Column> colorColumns() {
            return numbers().toList();
        }

        @Override
        public List<Column> coordinateColumns(int dimension) {
            return coordinates(dimension).toList();
        }

        @Override
        public ValueKind kind(int dimension) {
            return ValueKind.of(
                    coordinates(dimension).map(GeometryAccess.KIND::of).toList());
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
        public boolean runsToEdge() {
            return Plot.this instanceof Mesh
                    || Plot.this instanceof LineSegments
                    || (Plot.this instanceof Lines line && line.runsToEdge.get());
        }

        @Override
        public List<String> warnings() {
            if (!(Plot.this instanceof Recipe<?> recipe)) return List.of();
            return recipe.warnings.stream()
                    .map(Signal::get)
                    .filter(text -> !text.isEmpty())
                    .toList();
        }

        @Override
        public void checkRules() {
            rules.forEach(rule -> rule.check().run());
        }

        @Override
        public Optional<IntFunction<String>> description() {
            return Optional.ofNullable(Plot.this instanceof Recipe<?> recipe ? recipe.description : null);
        }

        @Override
        public boolean showsInLegend(Plot<?> part) {
            return Plot.this instanceof Recipe<?> recipe
                    && (recipe.legendParts.isEmpty() || recipe.legendParts.contains(part));
        }

        @Override
        public int elementOf(Plot<?> part, int index) {
            return Plot.this instanceof Recipe<?> recipe ? recipe.elementOf(part, index) : -1;
        }
    }
}
