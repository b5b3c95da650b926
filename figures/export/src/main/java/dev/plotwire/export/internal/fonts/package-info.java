/** Glyphs for drawing text without a browser. */
@NullMarked
package dev.plotwire.export.internal.fonts;

import org.jspecify.annotations.NullMarked;
