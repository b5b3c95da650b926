package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.sources.View;

/** What all lines that are drawn for each view share. */
interface LineReducer extends ViewReducer {
    /** Returns the line as the plot gives it, before any view. */
    Primitive.LinesNode line();

    @Override
    default View viewFor(View dots, double ratio) {
        double perDot = LineEnvelope.columnsToAsk(line().widths().amountAt(0), ratio);
        return new View(dots.x().withPixels((int) Math.ceil(dots.x().pixels() * perDot)), dots.y());
    }

    @Override
    default long sizeOf(View view) {
        return 16L * view.x().pixels();
    }
}
