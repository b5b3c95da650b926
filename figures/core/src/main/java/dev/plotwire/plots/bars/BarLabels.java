package dev.plotwire.plots.bars;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A text at the end of each bar, or in its middle. Its elements are the bars. */
final class BarLabels extends Recipe<BarLabels> {
    private static final double OFFSET = 3;

    private final BarsPlot<?> plot;
    private final Signal<Bars> bars;
    private final Signal<Boolean> inside;

    BarLabels(BarsPlot<?> plot, Signal<Bars> bars, Signal<Boolean> inside) {
        this.plot = plot;
        this.bars = bars;
        this.inside = inside;
    }

    @Override
    protected void build() {
        // Nothing is worked out for labels that are hidden.
        Signal<Optional<Bars>> shown =
                Signal.computed(() -> plot.labelsVisible.get() ? Optional.of(bars.get()) : Optional.empty());
        Signal<Optional<Bars>> atEnds = derive(shown, inside, (all, within) -> all.filter(some -> !within));
        Text text = add(new Text(derive(
                shown,
                inside,
                (all, within) -> all.map(some -> some.along(within ? 0.5 : 1)).orElse(Points.NONE))));
        text.text.bindEach(Signal.computed(
                () -> shown.get().isEmpty() ? List.of("") : plot.labels.isSet() ? plot.labels.get() : values()));
        text.align.bindEach(atEnds.map(all -> all.map(Bars::beyondEnds).orElse(List.of(TextAlign.CENTER))));
        text.xOffset.bindEach(atEnds.map(all -> offsets(all, true)));
        text.yOffset.bindEach(atEnds.map(all -> offsets(all, false)));
        text.fontSize.bind(plot.labelSize).color.bind(plot.labelColor);
    }

    private List<String> values() {
        Column y = plot.points.get().y();
        return IntStream.range(0, y.size())
                .mapToObj(bar -> PerElement.text(y, bar))
                .toList();
    }

    private static Column offsets(Optional<Bars> all, boolean alongX) {
        return all.filter(some -> some.isHorizontal() == alongX)
                .map(some -> Column.generate(some.spans().size(), bar -> some.falls(bar) ? -OFFSET : OFFSET))
                .orElse(Column.of(0.0));
    }
}
