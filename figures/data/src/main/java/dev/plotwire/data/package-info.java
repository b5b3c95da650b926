/** What the readers of meshes, tables and images share. */
@NullMarked
package dev.plotwire.data;

import org.jspecify.annotations.NullMarked;
