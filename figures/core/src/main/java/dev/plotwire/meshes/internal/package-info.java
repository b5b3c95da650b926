/** Triangles from polygons, and edges from faces. */
@NullMarked
package dev.plotwire.meshes.internal;

import org.jspecify.annotations.NullMarked;
