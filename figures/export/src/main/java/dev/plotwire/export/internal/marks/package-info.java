/** A scene as shapes in the figure's pixels, with y up, for any of the picture formats to draw. */
@NullMarked
package dev.plotwire.export.internal.marks;

import org.jspecify.annotations.NullMarked;
