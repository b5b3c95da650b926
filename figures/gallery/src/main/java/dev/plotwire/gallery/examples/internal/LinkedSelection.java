package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.DragMode;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import java.util.Random;
import java.util.stream.IntStream;

/** Draw a box around some markers on the left; the right panel shows those samples. */
public final class LinkedSelection implements Example {
    private static final int COUNT = 400;

    @Override
    public Figure figure() {
        var random = new Random(7);
        Column size = Column.generate(COUNT, i -> 5 + 1.6 * (i % 3) + 0.5 * random.nextGaussian());
        Column mass = size.map(s -> 0.3 * s * s + 1.2 * random.nextGaussian());
        Column depth = Column.generate(COUNT, i -> 20 + 25 * ((i + 1) % 3) + 6 * random.nextGaussian());
        Column warmth = depth.map(d -> 19 - d / 7 + 0.8 * random.nextGaussian());
        State<int[]> selected = State.of(
                IntStream.range(0, COUNT).filter(i -> size.get(i) > 7.5).toArray());

        var figure = new Figure(960, 500).dragMode.set(DragMode.SELECT);
        var left = figure.at(0, 0).add(new Axis()).title.set("Drag to select");
        var right = figure.at(0, 1).add(new Axis()).title.bind(selected.map(all -> all.length + " selected"));
        left.xLabel.set("Size (cm)").yLabel.set("Mass (g)");
        right.xLabel.set("Depth (m)").yLabel.set("Temperature (°C)");
        draw(left, Points.of(size, mass), selected);
        draw(right, Points.of(depth, warmth), selected);
        return figure;
    }

    private static void draw(Axis axis, Points all, State<int[]> selected) {
        axis.add(new Scatter(all)).color.set("#88888860").onSelect(box -> selected.set(box.indices()));
        axis.add(new Scatter(selected.map(some -> all.pick(some.length, i -> some[i]))))
                .color
                .set("#d55e00");
    }
}
