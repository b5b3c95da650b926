/** Reads STL, OBJ, PLY, OFF and glTF files. */
@NullMarked
package dev.plotwire.data.meshes;

import org.jspecify.annotations.NullMarked;
