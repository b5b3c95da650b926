/** Bars, waterfalls and pies. */
@NullMarked
package dev.plotwire.plots.bars;

import org.jspecify.annotations.NullMarked;
