/** Chooses and builds the figure for a file. */
@NullMarked
package dev.plotwire.cli.pictures.internal;

import org.jspecify.annotations.NullMarked;
