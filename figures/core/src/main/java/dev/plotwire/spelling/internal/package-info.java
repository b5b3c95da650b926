/** Suggestions for mistyped names. Not public API. */
@NullMarked
package dev.plotwire.spelling.internal;

import org.jspecify.annotations.NullMarked;
