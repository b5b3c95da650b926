package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.bars.Waterfall;
import dev.plotwire.plots.notes.Arc;
import dev.plotwire.text.TextAlign;
import java.util.List;

/** Bars that are stacked, dodged or horizontal, a waterfall and a ring. */
public final class BarsAndPies implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(960, 640);
        var quarters = Column.categories(List.of("Q1", "Q2", "Q3", "Q4", "Q1", "Q2", "Q3", "Q4"));
        var regions = Column.categories(List.of("North", "South")).pick(8, i -> i / 4);
        var sales = Points.of(quarters, Column.of(12, 15, 19, 14, 8, 11, 9, 16));

        var stacked = figure.at(0, 0).add(new Axis()).title.set("Stacked");
        stacked.add(new BarPlot(sales))
                .stack
                .set(regions)
                .labelsVisible
                .set(true)
                .labelColor
                .bind(figure.backgroundColor);

        var dodged = figure.at(0, 1).add(new Axis()).title.set("Dodged").yLimits.set(0, 25);
        dodged.add(new BarPlot(sales)).dodge.set(regions);
        dodged.add(new Legend()).horizontalAlign.set(0);

        var sideways = figure.at(0, 2)
                .add(new Axis())
                .title
                .set("Horizontal")
                .yReversed
                .set(true);
        var fruit = new BarPlot(List.of("Apples", "Pears", "Plums", "Figs"), new double[] {42, 31, 18, 7});
        sideways.add(fruit).horizontal.set(true).labelsVisible.set(true);

        var flow = figure.at(Span.of(1), Span.of(0, 1)).add(new Axis()).title.set("Waterfall");
        var items = List.of("Sales", "Services", "Goods", "Wages", "Interest", "Tax");
        flow.add(new Waterfall(items, new double[] {80, 25, -38, -30, 6, -12}))
                .labelsVisible
                .set(true);

        var ring = new Pie(List.of("Wind", "Sun", "Water", "Gas"), new double[] {38, 24, 15, 23}).hole.set(0.5);
        var plate = figure.at(1, 2).add(AxisBlock.around(ring));
        plate.title.set("Pie, Arc");
        plate.add(new Arc(new Point(0, 0), 0.42, Math.PI / 2, Math.PI / 2 - 0.77 * 2 * Math.PI));
        plate.add(new Text(0, 0, "77%")).align.set(TextAlign.CENTER);
        return figure;
    }
}
