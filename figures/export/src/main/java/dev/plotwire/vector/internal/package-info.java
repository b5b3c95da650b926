/** Draws sheets to SVG and PDF. */
@NullMarked
package dev.plotwire.vector.internal;

import org.jspecify.annotations.NullMarked;
