/** Surfaces made of faces, and ready-made solids. */
@NullMarked
package dev.plotwire.meshes;

import org.jspecify.annotations.NullMarked;
