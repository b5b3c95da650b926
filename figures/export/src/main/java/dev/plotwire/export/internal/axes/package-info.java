/** Cameras and decorations: the twins of the client's folder {@code axes}. */
@NullMarked
package dev.plotwire.export.internal.axes;

import org.jspecify.annotations.NullMarked;
