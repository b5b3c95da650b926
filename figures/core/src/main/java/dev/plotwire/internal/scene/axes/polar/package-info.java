/** The geometry of a polar axis. Not public API. */
@NullMarked
package dev.plotwire.internal.scene.axes.polar;

import org.jspecify.annotations.NullMarked;
