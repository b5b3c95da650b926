/** How an axis's limits follow from its data and from what was asked for. Not public API. */
@NullMarked
package dev.plotwire.internal.algorithms.limits;

import org.jspecify.annotations.NullMarked;
