/** The 3D view with a free camera. */
@NullMarked
package dev.plotwire.internal.scene.axes.free;

import org.jspecify.annotations.NullMarked;
