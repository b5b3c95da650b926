/** Ways to place a graph's nodes. */
@NullMarked
package dev.plotwire.graphs.layouts;

import org.jspecify.annotations.NullMarked;
