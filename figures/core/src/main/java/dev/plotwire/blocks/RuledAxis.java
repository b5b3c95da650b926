package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.internal.AxisAccess;
import dev.plotwire.events.LimitsEvent;
import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.viewers.Viewer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An axis with limits and ticks. Limits that are automatic follow the data, until a viewer zooms or pans. */
public abstract class RuledAxis<S> extends AxisBlock<S> {
    static {
        AxisAccess.VIEWER_LIMITS.install(axis -> axis::see);
    }

    /** The size of the tick labels, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> tickLabelSize = size("tickLabelSize", token(Theme.FONT_SIZE));

    /** The length of the tick marks, in pixels; minor ones are 0.6 of it. Default: 5, but 6 in 3D. */
    public final NumberAttr<S> tickLength = size("tickLength", defaults().tickLength());

    /** The color of the spines and the tick marks. Default: the theme's line color, black. */
    public final SolidColorAttr<S> spineColor = solidColor("spineColor", token(Theme.LINE_COLOR));

    /** The width of the spines, in pixels. Default: 1, but 2 on a polar axis. */
    public final NumberAttr<S> spineWidth = size("spineWidth", defaults().spineWidth());

    /**
     * The color of the grid; a minor one has 0.4 of its alpha. Default: the theme's line color at alpha 0.12, or 0.5 on
     * a polar axis.
     */
    public final SolidColorAttr<S> gridColor = solidColor(
            "gridColor",
            () -> token(Theme.LINE_COLOR).get().withAlpha(defaults().gridAlpha()));

    /**
     * The room that automatic limits leave at each end, as a fraction of the data's scaled range. Default: 0.05, but 0
     * around a heatmap or an image on a flat or polar axis.
     */
    public final NumberAttr<S> autoLimitMargin = size("autoLimitMargin", () -> fillsArea() ? 0.0 : 0.05);

    private final State<Map<Viewer, List<Range>>> seen = State.of(Map.of());

    RuledAxis() {}

    /**
     * Returns what each viewer sees: the x, y and, in 3D, z range, or those of theta and r, each from low to high. It
     * changes when a gesture has come to rest, when automatic limits move, and when a viewer comes or goes.
     */
    public final Signal<Map<Viewer, List<Range>>> viewerLimits() {
        return seen.map(all -> all);
    }

    /** Listens for changes of one viewer's entry in {@link #viewerLimits}. Closing the result stops that. */
    public final Subscription onLimitsChange(Consumer<? super LimitsEvent> listener) {
        return Tree.of(this).listeners.add(EventKind.LIMITS, LimitsEvent.class, listener);
    }

    /** Hides the names, ticks, tick labels and grid of all directions. */
    public abstract S hideDecorations();

    /** Hides the frame. */
    public S hideSpines() {
        return spineWidth.set(0);
    }

    @SafeVarargs
    final S hide(ValueAttr<S, Boolean>... flags) {
        Signal.batch(() -> {
            for (ValueAttr<S, Boolean> flag : flags) flag.set(false);
        });
        return self();
    }

    /** Returns whether the limits end where the data do. */
    boolean fillsArea() {
        return anyPlot("fills", plot -> plot.visible.get() && plot.fillsAxis());
    }

    private record LimitsChange(Viewer viewer, List<Range> limits) implements LimitsEvent {}

    /** Returns what tells the listeners, to be run once the change is committed. */
    private Runnable see(Viewer viewer, List<Interval> limits) {
        List<Range> ranges = limits.stream()
                .map(interval -> new Range(interval.low(), interval.high()))
                .toList();
        if (ranges.equals(seen.get().getOrDefault(viewer, List.of()))) return () -> {};
        seen.update(old -> {
            Map<Viewer, List<Range>> all = new LinkedHashMap<>(old);
            if (ranges.isEmpty()) all.remove(viewer);
            else all.put(viewer, ranges);
            return Collections.unmodifiableMap(all);
        });
        return ranges.isEmpty()
                ? () -> {}
                : () -> Tree.of(this).listeners.fire(EventKind.LIMITS, new LimitsChange(viewer, ranges));
    }
}
