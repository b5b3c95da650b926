/** The projection and decoration of a polar axis. */
@NullMarked
package dev.plotwire.export.internal.axes.polar;

import org.jspecify.annotations.NullMarked;
