/** Rotations, and the transformations that move plots and meshes. */
@NullMarked
package dev.plotwire.transforms;

import org.jspecify.annotations.NullMarked;
