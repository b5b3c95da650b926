/** The arithmetic of bars and distributions, as pure functions. Not public API. */
@NullMarked
package dev.plotwire.statistics.internal;

import org.jspecify.annotations.NullMarked;
