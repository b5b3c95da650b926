/** Graphs as layouts and plots read them. */
@NullMarked
package dev.plotwire.graphs.structure;

import org.jspecify.annotations.NullMarked;
