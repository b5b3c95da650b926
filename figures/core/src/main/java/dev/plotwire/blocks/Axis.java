package dev.plotwire.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.layout.Position;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A 2D axis. Viewers drag to pan, scroll or pinch to zoom, Shift-drag to zoom to a box, and double-click to reset. */
public final class Axis extends CartesianAxis<Axis> {
    /** How x values are spaced. Default: {@link Scale#IDENTITY}. */
    public final ValueAttr<Axis, Scale> xScale = value("xScale", Scale.IDENTITY);

    /** The parts that minor ticks split an x interval into, from 2 to 100. Default: 2, but 9 on a log10 scale. */
    public final ValueAttr<Axis, Integer> xMinorTicks =
            count("xMinorTicks", () -> xScale.get().equals(Scale.LOG10) ? 9 : 2, 2, 100);

    /** Whether the minor x ticks have marks. Default: false. */
    public final ValueAttr<Axis, Boolean> xMinorTicksVisible = value("xMinorTicksVisible", false);

    /** Whether faint grid lines run through the minor x ticks. Default: false. */
    public final ValueAttr<Axis, Boolean> xMinorGridVisible = value("xMinorGridVisible", false);

    /** The counter-clockwise turn of the x tick labels, in radians. Default: 0. */
    public final NumberAttr<Axis> xTickLabelRotation = number("xTickLabelRotation", 0);

    /** How y values are spaced. Default: {@link Scale#IDENTITY}. */
    public final ValueAttr<Axis, Scale> yScale = value("yScale", Scale.IDENTITY);

    /** The parts that minor ticks split a y interval into, from 2 to 100. Default: 2, but 9 on a log10 scale. */
    public final ValueAttr<Axis, Integer> yMinorTicks =
            count("yMinorTicks", () -> yScale.get().equals(Scale.LOG10) ? 9 : 2, 2, 100);

    /** Whether the minor y ticks have marks. Default: false. */
    public final ValueAttr<Axis, Boolean> yMinorTicksVisible = value("yMinorTicksVisible", false);

    /** Whether faint grid lines run through the minor y ticks. Default: false. */
    public final ValueAttr<Axis, Boolean> yMinorGridVisible = value("yMinorGridVisible", false);

    /** The counter-clockwise turn of the y tick labels, in radians. Default: 0. */
    public final NumberAttr<Axis> yTickLabelRotation = number("yTickLabelRotation", 0);

    /** The edge that has the x ticks. Default: {@link XPosition#BOTTOM}. */
    public final ValueAttr<Axis, XPosition> xAxisPosition = value("xAxisPosition", XPosition.BOTTOM);

    /** The edge that has the y ticks. Default: {@link YPosition#LEFT}. */
    public final ValueAttr<Axis, YPosition> yAxisPosition = value("yAxisPosition", YPosition.LEFT);

    /** How much of a tick mark lies inside the axis, from 0 to 1. Default: 0. */
    public final NumberAttr<Axis> tickAlign = fraction("tickAlign", 0);

    /** Whether the left spine is drawn. Default: true, but in the minimal theme only if it has the ticks. */
    public final ValueAttr<Axis, Boolean> leftSpineVisible =
            flag("leftSpineVisible", spineAt(yAxisPosition, YPosition.LEFT));

    /** Whether the right spine is drawn. Default: true, but in the minimal theme only if it has the ticks. */
    public final ValueAttr<Axis, Boolean> rightSpineVisible =
            flag("rightSpineVisible", spineAt(yAxisPosition, YPosition.RIGHT));

    /** Whether the bottom spine is drawn. Default: true, but in the minimal theme only if it has the ticks. */
    public final ValueAttr<Axis, Boolean> bottomSpineVisible =
            flag("bottomSpineVisible", spineAt(xAxisPosition, XPosition.BOTTOM));

    /** Whether the top spine is drawn. Default: true, but in the minimal theme only if it has the ticks. */
    public final ValueAttr<Axis, Boolean> topSpineVisible =
            flag("topSpineVisible", spineAt(xAxisPosition, XPosition.TOP));

    /** The shape of the data area, which shrinks within its cell to keep it. Default: {@link Aspect#FREE}. */
    public final ValueAttr<Axis, Aspect> aspect = value("aspect", Aspect.FREE);

    /**
     * How many times as long a unit of x is as one of y. The area keeps its size, and the limits widen instead.
     * Default: automatic, for no such rule.
     */
    public final AutoNumberAttr<Axis> autoLimitAspect = autoSize("autoLimitAspect");

    /** The directions in which Shift-drag zooms to a box. Default: those of {@link #zoomGesture}. */
    public final GestureAttr<Axis> boxZoomGesture =
            new GestureAttr<>(this, "boxZoomGesture", zoomGesture, Gesture.X_ONLY, Gesture.Y_ONLY);

    private final Links xLinks = new Links(this, axis -> axis.xLinks);
    private final Links yLinks = new Links(this, axis -> axis.yLinks);
    private final State<Optional<Axis>> twin = State.of(Optional.empty());

    /** Creates an empty axis. */
    public Axis() {
        Tree.of(this).palette.neighbors = () -> twin.get().filter(this::isBeside).stream()
                .map(other -> Tree.of(other).palette)
                .toList();
    }

    /**
     * Makes this axis and the others, with all that they are linked to, show the same x range. Automatic limits cover
     * the data of all, the {@link #xLimits} that were set last apply, and a viewer's gesture moves all.
     */
    public Axis linkX(Axis... others) {
        return xLinks.join(others);
    }

    /** Does for y what {@link #linkX} does for x. */
    public Axis linkY(Axis... others) {
        return yLinks.join(others);
    }

    /** Ends this axis's links in both directions. The others stay linked to each other. */
    public Axis unlink() {
        Signal.batch(() -> List.of(xLinks, yLinks).forEach(Links::leave));
        return this;
    }

    /** Returns the axes of this figure that share this one's x range, itself included. */
    public List<Axis> linkedX() {
        return xLinks.members().stream().filter(this::isBeside).toList();
    }

    /** Returns the axes of this figure that share this one's y range, itself included. */
    public List<Axis> linkedY() {
        return yLinks.members().stream().filter(this::isBeside).toList();
    }

    /**
     * Lays another axis over this one, with the same x and a y of its own on the right, and returns it. A legend inside
     * either lists the plots of both.
     *
     * @throws IllegalStateException if this axis is in no grid yet
     */
    public Axis addRightAxis() {
        Position place = position()
                .orElseThrow(() -> new IllegalStateException("This Axis is in no grid. Add it to a position first."));
        var right = new Axis();
        Signal.batch(() -> {
            right.hideXDecorations().hideSpines();
            right.yAxisPosition.set(YPosition.RIGHT);
            right.rightSpineVisible.set(true);
            right.yGridVisible.set(false);
            right.xScale.bind(xScale);
            right.xReversed.bind(() ->
                    xReversed.get() || xLimits.get().from() > xLimits.get().to());
            right.panGesture.bind(panGesture);
            right.zoomGesture.bind(zoomGesture);
            right.boxZoomGesture.bind(boxZoomGesture);
            right.resetGesture.bind(resetGesture);
            right.width.bind(width);
            right.height.bind(height);
            right.horizontalAlign.bind(horizontalAlign);
            right.verticalAlign.bind(verticalAlign);
            right.aspect.bind(aspect);
            right.twin.set(Optional.of(this));
            twin.set(Optional.of(right));
            linkX(place.add(right));
        });
        return right;
    }

    @Override
    public Axis hideDecorations() {
        Signal.batch(() -> hideXDecorations().hideYDecorations());
        return this;
    }

    @Override
    public Axis hideSpines() {
        return hide(leftSpineVisible, rightSpineVisible, bottomSpineVisible, topSpineVisible);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        if (List.of(xScale, yScale, xLimits, yLimits).contains(changed)) check(this::plots);
        if (changed.equals(autoLimitAspect) && autoLimitAspect.get().orElse(1) == 0) {
            throw new IllegalArgumentException(autoLimitAspect + " cannot be 0. Pass a number above 0.");
        }
    }

    @Override
    void checkAdded(Plot<?> plot) {
        try {
            check(() -> List.of(plot));
        } catch (IllegalArgumentException alone) {
            // It is enough that any plot has a value that the scale can show.
            check(this::plots);
        }
    }

    private void check(Supplier<List<Plot<?>>> plots) {
        if (xScale.get().equals(Scale.IDENTITY) && yScale.get().equals(Scale.IDENTITY)) return;
        var scales = new FlatCoordinates(ScaleAccess.RULE.of(xScale.get()), ScaleAccess.RULE.of(yScale.get()));
        Bounds data = plots.get().stream()
                .map(plot -> PlotAccess.INTERNALS.of(plot).bounds(scales))
                .reduce(Bounds.EMPTY, Bounds::union);
        ScaledLimits.check(xScale.toString(), xScale.get(), xLimits.get(), data.x());
        ScaledLimits.check(yScale.toString(), yScale.get(), yLimits.get(), data.y());
    }

    @Override
    List<Plot<?>> legendPlots() {
        return Stream.concat(
                        plots().stream(),
                        twin.get().filter(this::isBeside).stream().flatMap(other -> other.plots().stream()))
                .toList();
    }

    @Override
    String defaultLabel(String direction) {
        return "";
    }

    private boolean isBeside(Axis other) {
        return Tree.of(other).root().equals(Tree.of(this).root());
    }

    private <P> Signal<Boolean> spineAt(Signal<P> ticks, P edge) {
        return () -> token(Theme.FRAME_VISIBLE).get() || ticks.get().equals(edge);
    }

    @Override
    AxisDefaults defaults() {
        return AxisDefaults.plain(5, Gesture.X_ONLY, Gesture.Y_ONLY);
    }

    @Override
    Surroundings surroundings() {
        return new Surroundings(Surroundings.Kind.FLAT, xScale.get(), yScale.get());
    }
}
