/** Draws display lists to SVG and PDF. */
@NullMarked
package dev.plotwire.export.internal.vector;

import org.jspecify.annotations.NullMarked;
