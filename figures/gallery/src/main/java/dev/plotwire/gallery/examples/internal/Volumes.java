package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.fields.VolumeSlices;
import dev.plotwire.widgets.Slider;
import java.util.ArrayList;
import java.util.List;

/** An orbital's density as its maximum, as a cloud, as an isosurface and in slices. */
public final class Volumes implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var side = Column.linspace(-11, 11, 45);
        var density = Voxels.sample(
                side, side, side, at -> Math.abs(3 * at.z() * at.z() - at.dot(at)) * Math.exp(-at.length() / 2.2));

        var kinds = Volume.Algorithm.values();
        var titles = List.of("Maximum", "Absorption", "Isosurface");
        var volumes = new ArrayList<Volume>();
        for (int i = 0; i < kinds.length; i++) {
            var volume = box(figure, i, titles.get(i))
                    .add(new Volume(density))
                    .algorithm
                    .set(kinds[i]);
            volumes.add(volume.xRange.set(-11, 11).yRange.set(-11, 11).zRange.set(-11, 11));
        }
        var level = figure.at(2, 0)
                .add(Slider.range(0.5, 4.5, 0.1).startAt(1.8))
                .label
                .set("Isovalue");
        volumes.get(2).isoValue.bind(level.value);

        var slices = box(figure, 3, "Slices").add(new VolumeSlices(density));
        var height = figure.at(2, 1).add(Slider.ints(-11, 11).startAt(0)).label.set("z");
        slices.xRange.set(-11, 11).yRange.set(-11, 11).zRange.set(-11, 11).z.bind(height.value);
        figure.at(Span.of(0, 1), Span.of(2)).add(new Colorbar(slices));
        return figure;
    }

    private static Axis3 box(Figure figure, int index, String title) {
        return figure.at(index / 2, index % 2)
                .add(new Axis3())
                .title
                .set(title)
                .aspect
                .set(Aspect3.DATA)
                .perspectiveness
                .set(0.4);
    }
}
