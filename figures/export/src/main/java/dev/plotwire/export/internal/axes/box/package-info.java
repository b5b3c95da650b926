/** The camera and decoration of a 3D box axis. */
@NullMarked
package dev.plotwire.export.internal.axes.box;

import org.jspecify.annotations.NullMarked;
