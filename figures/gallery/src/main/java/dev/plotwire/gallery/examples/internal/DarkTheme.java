package dev.plotwire.gallery.examples.internal;

import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.text.RichText;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The dark theme on each kind of axis, with a categorical colorbar and rich text. */
public final class DarkTheme implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure().theme.set(Theme.dark());
        var t = Column.linspace(0, 4 * Math.PI, 600);

        var waves =
                figure.at(0, 0).add(new Axis()).title.set("Harmonics").xLabel.set(RichText.italic("ωt"));
        for (int n : List.of(1, 2, 3)) {
            var name = RichText.of(RichText.italic("f"), RichText.subscript("" + n));
            waves.add(new Lines(Points.of(t, t.map(x -> Math.sin(n * x) / n))))
                    .label
                    .set(name);
        }
        waves.add(new Legend());

        var random = new Random(8);
        var kinds = Column.categories(
                IntStream.range(0, 150).mapToObj(i -> "ABC".charAt(i % 3)).toList());
        var x = kinds.map(kind -> 2 * kind + 0.6 * random.nextGaussian());
        var y = kinds.map(kind -> 2 * (kind % 2) + 0.6 * random.nextGaussian());
        var clusters = figure.at(0, 1)
                .at(0, 0)
                .add(new Axis())
                .title
                .set("Clusters")
                .aspect
                .set(Aspect.DATA);
        figure.at(0, 1)
                .at(0, 1)
                .add(new Colorbar(
                        clusters.add(new Scatter(Points.of(x, y))).color.set(kinds)));

        var rose = figure.at(1, 0).add(new PolarAxis()).rTickLabelsVisible.set(false);
        rose.add(new Lines(Points.of(t, t.map(a -> Math.abs(Math.cos(2.5 * a))))));

        var helix = Points.of(t.map(a -> Math.cos(3 * a)), t.map(a -> Math.sin(3 * a)), t);
        figure.at(1, 1)
                .add(new Axis3())
                .add(new Lines(helix))
                .color
                .set(t)
                .colormap
                .set("cool")
                .lineWidth
                .set(2.5);
        return figure;
    }
}
