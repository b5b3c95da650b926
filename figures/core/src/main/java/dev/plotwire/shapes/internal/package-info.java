/** Builds the paths and patches that recipes draw, through public API alone. Not public API. */
@NullMarked
package dev.plotwire.shapes.internal;

import org.jspecify.annotations.NullMarked;
