/** Turns the built-in plots into the protocol's primitives. Not public API. */
@NullMarked
package dev.plotwire.internal.scene.primitives;

import org.jspecify.annotations.NullMarked;
