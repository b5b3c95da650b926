/** Colors, colormaps, and the ways to color a plot. */
@NullMarked
package dev.plotwire.colors;

import org.jspecify.annotations.NullMarked;
