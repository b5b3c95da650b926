package dev.plotwire.plots.fields;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.Cell;
import dev.plotwire.internal.algorithms.contours.GapCells;
import dev.plotwire.internal.algorithms.contours.Isobands;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.ColorPer;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Shading;
import dev.plotwire.signals.Signal;
import java.util.function.BiConsumer;

/**
 * What {@link Contourf} and {@link TriContourf} share. Element 1 is the band above the first level, and so on. What
 * lies beyond the levels is filled only if {@code lowClip} or {@code highClip} is set, and is element 0 or the last.
 */
public abstract class IsobandPlot<S> extends LevelPlot<S> {
    IsobandPlot() {}

    final void addBands(Signal<Points> like, BiConsumer<double[], Cell.Visitor> cells) {
        Signal<Shapes> bands =
                Signal.computed(() -> Isobands.of(like.get(), levels.get(), lowClip.isSet(), highClip.isSet(), cells));
        Signal<BandColors> colors = Signal.computed(() -> BandColors.of(levels.get(), this));
        Mesh mesh = add(new Mesh(bands.map(Shapes::mesh)), face ->
                (int) bands.get().faceOwners().get(face));
        mesh.colorPer.set(ColorPer.FACE);
        mesh.color.bind(derive(
                colors, bands, (own, all) -> PerElement.spread(ColorValues.of(own.perBand()), all.faceOwners())));
        mesh.colormap.bind(colors.map(BandColors::colormap)).colorRange.bind(colors.map(BandColors::range));
        mesh.shading.set(Shading.NONE).subdivide.bind(() -> Bending.isNeededOn(axis()));
        showInLegend(mesh);
        add(new GapCells(like, cells), gap -> -1);
        warn(() -> lowClip.isSet()
                ? ""
                : Samples.uncolored(
                        Samples.rowsLeftOut(values(), colorScale.get()).count()));
        describe(band -> BandColors.nameOf(levels.get(), band));
    }
}
