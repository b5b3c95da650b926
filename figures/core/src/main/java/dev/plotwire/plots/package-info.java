/** The plot types, and {@link dev.plotwire.plots.Recipe} for composing your own. */
@NullMarked
package dev.plotwire.plots;

import org.jspecify.annotations.NullMarked;
