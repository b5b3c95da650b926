/** The flat axis. */
@NullMarked
package dev.plotwire.internal.scene.axes.flat;

import org.jspecify.annotations.NullMarked;
