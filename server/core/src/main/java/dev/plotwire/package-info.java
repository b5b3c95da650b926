/** Shows figures in a browser: {@link dev.plotwire.Plotwire} for most programs, and {@link dev.plotwire.PlotServer}. */
@NullMarked
package dev.plotwire;

import org.jspecify.annotations.NullMarked;
