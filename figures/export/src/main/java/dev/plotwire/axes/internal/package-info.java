/** Cameras and decorations: the twins of the client's folder {@code axes}. */
@NullMarked
package dev.plotwire.axes.internal;

import org.jspecify.annotations.NullMarked;
