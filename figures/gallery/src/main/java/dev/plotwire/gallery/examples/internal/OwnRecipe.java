package dev.plotwire.gallery.examples.internal;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.widgets.Slider;

/** A plot type of your own, composed of lines and markers. */
public final class OwnRecipe implements Example {
    /** Draws a marker at each point, on a stalk from a baseline. */
    static final class Lollipop extends Recipe<Lollipop> {
        public final PointsAttr<Lollipop> points = new PointsAttr<>(this, "points");
        public final NumberAttr<Lollipop> baseline = number("baseline", 0);
        public final ColorAttr<Lollipop> color = cycledColor("color", 0);

        @Override
        protected void build() {
            var stalks = derive(points, baseline, Lollipop::stalks);
            add(new LineSegments(stalks)).color.set("darkgray");
            add(new Scatter(points)).color.bind(color).markerSize.set(16);
        }

        private static Points stalks(Points tips, double base) {
            int ends = 2 * tips.size();
            var x = Column.generate(ends, i -> tips.x().get(i / 2));
            var y = Column.generate(ends, i -> i % 2 == 0 ? base : tips.y().get(i / 2));
            return Points.of(x, y);
        }
    }

    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Impulse response");
        axis.xLabel.set("Sample").yLabel.set("Amplitude");
        var level = figure.at(1, 0).add(Slider.range(-0.5, 0.5, 0.05).startAt(0.0));
        level.label.set("Baseline");

        var n = Column.linspace(0, 40, 41);
        var response = n.map(k -> Math.exp(-k / 15) * Math.sin(k / 2));
        var plot = axis.add(new Lollipop()).points.set(Points.of(n, response));
        plot.color.set(response).baseline.bind(level.value);
        return figure;
    }
}
