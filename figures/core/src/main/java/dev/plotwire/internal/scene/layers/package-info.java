/** Flattens plots into layers, each of which holds one primitive. */
@NullMarked
package dev.plotwire.internal.scene.layers;

import org.jspecify.annotations.NullMarked;
