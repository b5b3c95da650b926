/** From a figure to scenes: first one model that all viewers share, then a layout for each. Not public API. */
@NullMarked
package dev.plotwire.internal.scene;

import org.jspecify.annotations.NullMarked;
