/** The polar axis. */
@NullMarked
package dev.plotwire.internal.scene.axes.polar;

import org.jspecify.annotations.NullMarked;
