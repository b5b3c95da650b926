/** The arithmetic of bars and distributions, as pure functions. Not public API. */
@NullMarked
package dev.plotwire.internal.algorithms.statistics;

import org.jspecify.annotations.NullMarked;
