/** Draws sheets to pixels, as the client's shaders do. */
@NullMarked
package dev.plotwire.raster.internal;

import org.jspecify.annotations.NullMarked;
