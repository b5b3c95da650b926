/** Draws display lists to pixels, as the client's shaders do. */
@NullMarked
package dev.plotwire.export.internal.raster;

import org.jspecify.annotations.NullMarked;
