/** The camera of a 3D scene without axes. */
@NullMarked
package dev.plotwire.export.internal.axes.free;

import org.jspecify.annotations.NullMarked;
