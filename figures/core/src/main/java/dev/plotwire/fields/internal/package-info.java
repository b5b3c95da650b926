/** The arithmetic of contours, triangulations and streamlines, as pure functions. Not public API. */
@NullMarked
package dev.plotwire.fields.internal;

import org.jspecify.annotations.NullMarked;
