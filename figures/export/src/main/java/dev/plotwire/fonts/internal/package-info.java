/** Glyphs for drawing text without a browser. */
@NullMarked
package dev.plotwire.fonts.internal;

import org.jspecify.annotations.NullMarked;
