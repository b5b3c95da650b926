/** Immutable chunked arrays: the one form in which bulk numbers are stored and sent. */
@NullMarked
package dev.plotwire.protocol.arrays;

import org.jspecify.annotations.NullMarked;
