/** Logging, accessors and other small helpers that any package may use. */
@NullMarked
package dev.plotwire.internal.support;

import org.jspecify.annotations.NullMarked;
