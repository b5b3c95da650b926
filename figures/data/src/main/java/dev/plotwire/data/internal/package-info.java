/** Bytes, characters and numbers for the readers. Not public API. */
@NullMarked
package dev.plotwire.data.internal;

import org.jspecify.annotations.NullMarked;
