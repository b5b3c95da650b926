package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Points;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.BitSet;
import java.util.Objects;

/** Asks a source for a line's points in a view, and draws them in the line's style. */
record SourcedLineReducer(
        @Override ViewSource<Points> source, @Override Primitive.LinesNode line, PlotContext context)
        implements LineReducer {

    @Override
    public Object answer(View view) {
        return Objects.requireNonNull(source.answer(view), "The source answered with null.");
    }

    @Override
    public ViewDrawing draw(Object answer, View view) {
        Primitive node = line.through(context.place((Points) answer));
        return new ViewDrawing(new Drawing(node, element -> -1, null));
    }

    @Override
    public Drawing blank() {
        return Drawing.of(line);
    }

    @Override
    public boolean hasWhole() {
        return false;
    }

    @Override
    public BitSet elementsWithin(Interval x, Interval y) {
        return new BitSet();
    }
}
