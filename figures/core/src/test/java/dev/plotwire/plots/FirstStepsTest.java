package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.signals.Signal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a newcomer's programs expect without being told. */
class FirstStepsTest {
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());

    @Test
    void plotsTakeColumnsAndBareValues() {
        assertThat(new Lines(new double[] {5, 7}).points.get()).isEqualTo(Points.of(new Point(0, 5), new Point(1, 7)));
        assertThat(new Scatter(Column.categories(List.of("a")), Column.of(2.0))
                        .points
                        .get()
                        .x()
                        .categoryNames())
                .containsExactly("a");
        assertThatThrownBy(() -> new BarPlot(Column.of(1, 2), Column.of(1.0)))
                .hasMessageStartingWith("BarPlot.points: x has 2");
    }

    @Test
    void valuesAndTimesCanBeAppended() {
        assertThat(new Hist(new double[0])
                        .values
                        .append(1)
                        .values
                        .append(2, 3)
                        .values
                        .get())
                .hasToString("Column[1, 2, 3]");
        Lines line = new Lines(Points.NONE)
                .points
                .append(Instant.ofEpochSecond(60), 1)
                .points
                .append(Instant.ofEpochSecond(90), 2);
        assertThat(line.points.get().x().timeZone()).isPresent();
        assertThat(line.points.get().x().toArray()).containsExactly(60, 90);
    }

    @Test
    void allKindsOfLineTakeTurnsAtThePaletteButMarkersMatchTheirLine() {
        Colors palette = Theme.light().get(Theme.PALETTE);
        assertThat(List.of(
                        axis.add(new Lines(Points.NONE)).color.get(),
                        axis.add(new ScatterLines(Points.NONE)).color.get(),
                        axis.addRightAxis().add(new Stairs(Points.NONE)).color.get(),
                        axis.add(new Scatter(Points.NONE)).color.get()))
                .containsExactly(palette.get(0), palette.get(1), palette.get(2), palette.get(0));
    }

    @Test
    void aPlotCanBeShownAndThenSaved() {
        var line = new Lines(Points.NONE);
        assertThat(Figure.of(line)).isSameAs(Figure.of(line));
        assertThat(Figure.of(axis.add(new Lines(Points.NONE)))).isSameAs(figure);
    }

    @Test
    void aLegendWithoutAFrameHidesNoData() {
        Legend legend = axis.add(new Legend());
        assertThat(legend.backgroundColor.get().alpha()).isEqualTo(1);
        figure.theme.set(Theme.minimal());
        assertThat(legend.backgroundColor.get().alpha()).isZero();
    }

    @Test
    void aHistogramTellsItsBinsAsTheyChange() {
        Hist hist = axis.add(new Hist(new double[] {0.5, 1, 2.5})).bins.set(2);
        Signal<Column> edges = hist.binEdges();
        assertThat(edges.get().toArray()).containsExactly(0.5, 1.5, 2.5);
        hist.values.append(4.5);
        assertThat(edges.get().toArray()).containsExactly(0.5, 2.5, 4.5);
        assertThat(hist.binHeights().get().toArray()).containsExactly(2, 2);
    }
}
