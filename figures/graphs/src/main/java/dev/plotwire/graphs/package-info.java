/** The graph plot. */
@NullMarked
package dev.plotwire.graphs;

import org.jspecify.annotations.NullMarked;
