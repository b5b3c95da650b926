/** Builds the paths and patches that recipes draw, through public API alone. Not public API. */
@NullMarked
package dev.plotwire.internal.algorithms.shapes;

import org.jspecify.annotations.NullMarked;
