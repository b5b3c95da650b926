package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.plots.ColorPer;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Shading;
import dev.plotwire.signals.Signal;

/** Draws shapes as a part of a filled plot. Its elements are their owners. On a polar axis their edges bend. */
public final class Patches extends Recipe<Patches> {
    private final FilledPlot<?> style;
    private final Signal<Shapes> shapes;

    public Patches(FilledPlot<?> style, Signal<Shapes> shapes) {
        this.style = style;
        this.shapes = shapes;
    }

    @Override
    protected void build() {
        Signal<Boolean> bends = Signal.computed(() -> Bending.isNeededOn(axis()));
        Mesh fill = add(new Mesh(shapes.map(Shapes::mesh)), face ->
                (int) shapes.get().faceOwners().get(face));
        fill.colorPer.set(ColorPer.FACE);
        fill.color.bind(derive(style.color, shapes, (color, all) -> PerElement.spread(color, all.faceOwners())));
        fill.shading.set(Shading.NONE).subdivide.bind(bends).alpha.bind(style.fillAlpha);
        Lines outline = add(
                new Lines(shapes.map(all -> all.outlines().points())),
                point -> shapes.get().outlines().ownerOf(point));
        outline.runsToEdge.set(true);
        outline.color.bind(style.strokeColor);
        outline.lineWidth.bind(style.strokeWidth);
        outline.subdivide.bind(bends);
        outline.visible.bind(style.strokeWidth.map(width -> width > 0));
        showInLegend(fill);
    }
}
