/** The {@code plotwire} command. */
@NullMarked
package dev.plotwire.cli.internal;

import org.jspecify.annotations.NullMarked;
