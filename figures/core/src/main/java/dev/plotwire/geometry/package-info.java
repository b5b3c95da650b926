/** Immutable data for plots: columns of numbers, points, vectors and meshes. */
@NullMarked
package dev.plotwire.geometry;

import org.jspecify.annotations.NullMarked;
