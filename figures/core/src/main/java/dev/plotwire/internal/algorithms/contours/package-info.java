/** The arithmetic of contours, triangulations and streamlines, as pure functions. Not public API. */
@NullMarked
package dev.plotwire.internal.algorithms.contours;

import org.jspecify.annotations.NullMarked;
