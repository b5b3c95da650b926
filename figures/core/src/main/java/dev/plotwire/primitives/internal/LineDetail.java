package dev.plotwire.primitives.internal;

import dev.plotwire.sources.View;

/** What all lines that are drawn for each view share. */
interface LineDetail extends Detail {
    @Override
    default View viewFor(View dots, double ratio) {
        // Two columns to a pixel keep the edges of a dense line smooth.
        return new View(dots.x().withPixels((int) Math.ceil(dots.x().pixels() * Math.max(1, 2 / ratio))), dots.y());
    }

    @Override
    default long sizeOf(View view) {
        return 16L * view.x().pixels();
    }
}
