/** The 3D axis with a box. */
@NullMarked
package dev.plotwire.internal.scene.axes.box;

import org.jspecify.annotations.NullMarked;
