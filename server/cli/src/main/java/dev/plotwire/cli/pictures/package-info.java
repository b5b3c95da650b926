/** Chooses and builds the figure for a file. */
@NullMarked
package dev.plotwire.cli.pictures;

import org.jspecify.annotations.NullMarked;
