package dev.plotwire.blocks;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.Color;
import dev.plotwire.events.Interactive;
import dev.plotwire.geometry.Plane;
import dev.plotwire.layout.Block;
import dev.plotwire.lights.Light;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Batch;
import java.util.List;
import java.util.function.Predicate;

/** A block that holds plots. A viewer's gestures change the view for that viewer alone. */
public abstract class AxisBlock<S> extends Block<S> implements Interactive {

    /** The text above the axis. Default: empty. */
    public final TextAttr<S> title = text("title", "");

    /** A second, plain text between the title and the axis. Default: empty. */
    public final TextAttr<S> subtitle = text("subtitle", "");

    /** The size of the title, in pixels. Default: the theme's font size, 14; on a polar axis 1.2 times that. */
    public final NumberAttr<S> titleSize =
            size("titleSize", () -> token(Theme.FONT_SIZE).get() * defaults().titleScale());

    /** Whether the title is bold. Default: true, but not on a polar axis. */
    public final ValueAttr<S, Boolean> titleBold = value("titleBold", defaults().titleBold());

    /** Where title and subtitle stand, from 0 (left) to 1 (right). Default: 0.5. */
    public final NumberAttr<S> titleAlign = fraction("titleAlign", 0.5);

    /** The color of the title and all labels. Default: the theme's, black. */
    public final SolidColorAttr<S> textColor = solidColor("textColor", token(Theme.TEXT_COLOR));

    /** The color behind the plots; in an {@link Axis3}, of its three panels. Default: transparent. */
    public final SolidColorAttr<S> backgroundColor = solidColor("backgroundColor", () -> Color.TRANSPARENT);

    /** The directions in which viewers may pan. Default: free, but on a polar axis only theta. */
    public final GestureAttr<S> panGesture =
            new GestureAttr<>(this, "panGesture", defaults().pan(), locks());

    /**
     * The directions in which viewers may zoom. While it is off, the wheel scrolls the page. Default: free, but on a
     * polar axis only r.
     */
    public final GestureAttr<S> zoomGesture =
            new GestureAttr<>(this, "zoomGesture", defaults().zoom(), locks());

    /** Whether a double click resets a viewer's view. Default: true. */
    public final ValueAttr<S, Boolean> resetGesture = value("resetGesture", true);

    /** Up to 8 planes that cut the plots in data space which have none of their own. Default: none. */
    public final ListAttr<S, Plane> clipPlanes = list("clipPlanes", List::of, 8);

    AxisBlock() {
        Tree.of(this).surroundings = this::surroundings;
    }

    /** Returns a new axis that holds a plot, and suits its dimensions and its {@link Plot#backdrop}. */
    public static AxisBlock<?> around(Plot<?> plot) {
        boolean isFlat = plot.dimensions() == 2;
        AxisBlock<?> axis = switch (plot.backdrop()) {
            case RULED -> isFlat ? new Axis() : new Axis3();
            case PROPORTIONAL, MATRIX ->
                isFlat
                        ? new Axis().aspect.set(Aspect.DATA)
                        : new Axis3().aspect.set(Aspect3.DATA).viewMode.set(ViewMode.FREE);
            case BARE -> isFlat ? bare().autoLimitAspect.set(1) : new Scene3();
            case BARE_STRETCHED -> isFlat ? bare() : new Scene3();
        };
        axis.add(plot);
        return axis;
    }

    private static Axis bare() {
        return new Axis().hideDecorations().hideSpines().autoLimitMargin.set(0.1);
    }

    /** Draws a plot on top of those before it, and returns it. A plot can be in one axis at a time. */
    public final <P extends Plot<?>> P add(P plot) {
        Signal.batch(() -> {
            Tree.adopt(this, plot);
            Batch.checkBeforeCommit(List.of(this, plot), () -> checkAdded(plot));
        });
        return plot;
    }

    /** Puts a legend inside the axis, by default at the top right, and returns it. */
    public final Legend add(Legend legend) {
        Tree.adopt(this, legend);
        return legend;
    }

    /** Takes a plot or a legend out. Nothing here refers to it afterwards. */
    public final S remove(Element<?> plotOrLegend) {
        Tree.release(this, List.of(plotOrLegend));
        return self();
    }

    /** Takes all plots out. */
    public final S clear() {
        Signal.batch(() -> Tree.release(this, plots()));
        return self();
    }

    /** Returns the plots, back to front. */
    public final List<Plot<?>> plots() {
        return Tree.of(this).held().stream()
                .filter(Plot.class::isInstance)
                .<Plot<?>>map(plot -> (Plot<?>) plot)
                .toList();
    }

    /** Returns the legends inside the axis. */
    public final List<Legend> legends() {
        return Tree.of(this).held().stream()
                .filter(Legend.class::isInstance)
                .map(Legend.class::cast)
                .toList();
    }

    /** Throws if the axis cannot show its plots, now that it has one more. */
    void checkAdded(Plot<?> plot) {}

    List<Plot<?>> legendPlots() {
        return plots();
    }

    final ListAttr<S, Light> lights() {
        return list("lights", () -> Light.DEFAULTS, 64);
    }

    AxisDefaults defaults() {
        return AxisDefaults.plain(5);
    }

    Surroundings surroundings() {
        return new Surroundings(Surroundings.Kind.SOLID, Scale.IDENTITY, Scale.IDENTITY);
    }

    /** Returns whether any plot passes a test. The name stands for that test, whose results are cached. */
    final boolean anyPlot(String name, Predicate<Plot<?>> test) {
        return Tree.of(this)
                .fold(name, held -> held instanceof Plot<?> plot && test.test(plot), all -> all.contains(true));
    }

    private Gesture[] locks() {
        return defaults().locks().toArray(Gesture[]::new);
    }
}
