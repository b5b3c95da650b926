/** Reads a figure into a model that all viewers share, and lays that out for each. */
@NullMarked
package dev.plotwire.internal.scene;

import org.jspecify.annotations.NullMarked;
