package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import java.util.Random;

/** Click a marker: a Java callback recolors it and names it in the title. */
public final class ClickMarkers implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Click a marker");

        var random = new Random(4);
        var x = Column.generate(60, i -> random.nextGaussian());
        var y = x.map(value -> 0.6 * value + 0.7 * random.nextGaussian());
        var colors = State.of(Colors.generate(60, i -> Color.of("skyblue")));

        var dots = axis.add(new Scatter(Points.of(x, y))).color.bind(colors);
        dots.markerSize.set(22).strokeWidth.set(1).strokeColor.set("#24465e");
        dots.onClick(click -> {
            colors.update(old -> old.with(click.index(), Color.of("tomato")));
            axis.title.set("Marker " + click.index());
        });
        return figure;
    }
}
