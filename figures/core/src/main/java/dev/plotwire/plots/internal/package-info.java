/** What only the library needs of plots. */
@NullMarked
package dev.plotwire.plots.internal;

import org.jspecify.annotations.NullMarked;
