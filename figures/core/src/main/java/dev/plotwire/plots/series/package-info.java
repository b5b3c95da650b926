/** Plots of values in a row: lines with markers, steps, stems, bands and error bars. */
@NullMarked
package dev.plotwire.plots.series;

import org.jspecify.annotations.NullMarked;
