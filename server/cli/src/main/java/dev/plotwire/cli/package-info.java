/** The {@code plotwire} command. */
@NullMarked
package dev.plotwire.cli;

import org.jspecify.annotations.NullMarked;
