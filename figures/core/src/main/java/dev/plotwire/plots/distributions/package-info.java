/** Histograms, densities, boxes, violins and quantile plots. */
@NullMarked
package dev.plotwire.plots.distributions;

import org.jspecify.annotations.NullMarked;
