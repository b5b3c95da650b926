/** From a figure to scenes: first one model that all viewers share, then a layout for each. Not public API. */
@NullMarked
package dev.plotwire.scenes.internal;

import org.jspecify.annotations.NullMarked;
