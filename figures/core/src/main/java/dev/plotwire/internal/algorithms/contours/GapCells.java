package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Shading;
import dev.plotwire.signals.Signal;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Fills the cells that contours leave out with a plot's {@code nanColor}. It has no elements. */
public final class GapCells extends Recipe<GapCells> {
    private final Signal<Points> like;
    private final BiConsumer<double[], Cell.Visitor> cells;

    /** Takes points of the cells' value kinds, and a function that visits the cells for some levels. */
    public GapCells(Signal<Points> like, BiConsumer<double[], Cell.Visitor> cells) {
        this.like = like;
        this.cells = cells;
    }

    @Override
    protected void build() {
        Mesh fill = add(new Mesh(Signal.computed(() -> shapes().mesh())), face -> -1);
        fill.color.bind(nanColor);
        fill.shading.set(Shading.NONE);
        fill.inspectable.set(false);
        fill.subdivide.bind(() -> Bending.isNeededOn(axis()));
        visible.bind(nanColor.map(color -> color.alpha() > 0));
    }

    private Shapes shapes() {
        var shapes = new Shapes.Builder(like.get());
        if (nanColor.get().alpha() == 0) return shapes.build();
        cells.accept(new double[0], new Cell.Visitor() {
            @Override
            public void visit(Cell cell, int lowestBand, int highestBand) {}

            @Override
            public boolean wantsPlainCells() {
                return true;
            }

            @Override
            public void visitGap(Cell cell) {
                shapes.fill(
                        0,
                        IntStream.range(0, 2 * cell.corners)
                                .mapToDouble(i -> (i % 2 == 0 ? cell.x : cell.y)[i / 2])
                                .toArray());
            }
        });
        return shapes.build();
    }
}
