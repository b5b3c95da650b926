/** Drives a figure in a unit test, with no browser and no socket. */
@NullMarked
package dev.plotwire.testing;

import org.jspecify.annotations.NullMarked;
