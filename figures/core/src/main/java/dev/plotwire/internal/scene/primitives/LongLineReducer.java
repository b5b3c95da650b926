package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.wire.Rewriter;
import dev.plotwire.sources.View;
import java.util.BitSet;

/** Downsamples a long series with rising x to the points that shape it in a view. */
record LongLineReducer(@Override Primitive.LinesNode line) implements LineReducer {
    @Override
    public Object source() {
        return line.points();
    }

    @Override
    public Object answer(View view) {
        return LineEnvelope.of(line.points().x(), line.points().y(), view);
    }

    @Override
    public ViewDrawing draw(Object answer, View view) {
        return new ViewDrawing(picked((int[]) answer));
    }

    @Override
    public Drawing blank() {
        return picked(new int[0]);
    }

    @Override
    public boolean hasWhole() {
        return true;
    }

    @Override
    public BitSet elementsWithin(Interval x, Interval y) {
        return ViewReducers.pointsWithin(line.points(), x, y);
    }

    private Drawing picked(int[] kept) {
        Primitive.LinesNode node = new Rewriter(Paint.ColorMapping.class::isInstance)
                .on(ChunkedArray.class, array -> array.length() == line.elementCount() ? array.select(kept) : array)
                .rewrite(line);
        return new Drawing(node, i -> kept[i], line.points());
    }
}
