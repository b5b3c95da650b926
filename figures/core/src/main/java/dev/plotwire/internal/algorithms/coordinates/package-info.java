/** What an axis does to the positions of its plots. */
@NullMarked
package dev.plotwire.internal.algorithms.coordinates;

import org.jspecify.annotations.NullMarked;
