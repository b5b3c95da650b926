package dev.plotwire.plots.bars;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.statistics.Stacks;
import dev.plotwire.plots.TextsAttr;
import dev.plotwire.signals.Signal;
import java.util.Optional;

/**
 * What {@link BarPlot} and {@link Waterfall} share. Their elements are their bars, which have no outline by default.
 */
public abstract class BarsPlot<S> extends SlottedPlot<S> {
    /**
     * Where the bars start, in data units. A plain bar ends at its y; stacked bars and a waterfall's add theirs up from
     * here. On a log axis, 0 stands for its edge. Default: 0.
     */
    public final NumberAttr<S> baseline = number("baseline", 0);

    /** A text for each bar. Default: its value. */
    public final TextsAttr<S> labels = new TextsAttr<>(this, "labels");

    /** Whether those are shown: at the bars' ends, or within stacked ones. Default: whether {@link #labels} is set. */
    public final ValueAttr<S, Boolean> labelsVisible = flag("labelsVisible", labels::isSet);

    /** The size of the labels, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> labelSize = size("labelSize", token(Theme.FONT_SIZE));

    /** The color of the labels. Default: the theme's text color, black. */
    public final SolidColorAttr<S> labelColor = solidColor("labelColor", token(Theme.TEXT_COLOR));

    BarsPlot() {
        super(1, 0);
        onePer(points, Points::size, "points", color, labels);
    }

    final Signal<Bars> addBars(Signal<Intervals> spans, Signal<Boolean> stacked, String remedy) {
        Signal<Bars> bars = Signal.computed(() -> Bars.of(this, axis(), spans.get()));
        showInLegend(add(new Patches(this, bars.map(Bars::shapes))));
        add(new BarLabels(this, bars, stacked));
        warn(() -> {
            int count =
                    stacked.get() ? 0 : Stacks.overlaps(spans.get(), bars.get().dodges());
            return count == 0 ? "" : count + " of its bars overlap others at the same place. " + remedy;
        });
        return bars;
    }

    final String describe(int bar, String valueName) {
        return PerElement.text(points.get().x(), bar) + nameIn(dodge.get(), bar) + "\n" + valueName + ": "
                + PerElement.text(points.get().y(), bar);
    }

    static String nameIn(Optional<Column> groups, int bar) {
        return groups.map(all -> ", " + all.textOf(PerElement.of(all, bar))).orElse("");
    }
}
