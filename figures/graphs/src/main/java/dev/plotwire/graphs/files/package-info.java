/** Readers for graph files. */
@NullMarked
package dev.plotwire.graphs.files;

import org.jspecify.annotations.NullMarked;
