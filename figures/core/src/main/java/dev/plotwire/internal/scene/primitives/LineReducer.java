package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.sources.View;

/** What all lines that are drawn for each view share. */
interface LineReducer extends ViewReducer {
    /** Returns the widths of the line, in pixels. */
    ChunkedArray widths();

    @Override
    default View viewFor(View dots, double ratio) {
        double perDot = LineEnvelope.columnsToAsk(widths().amountAt(0), ratio);
        return new View(dots.x().withPixels((int) Math.ceil(dots.x().pixels() * perDot)), dots.y());
    }

    @Override
    default long sizeOf(View view) {
        return 16L * view.x().pixels();
    }
}
