/** The projection and decoration of a flat axis. */
@NullMarked
package dev.plotwire.export.internal.axes.flat;

import org.jspecify.annotations.NullMarked;
