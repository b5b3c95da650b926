/** The layout engine: pure arithmetic on boxes, one pass up and one down. Not public API. */
@NullMarked
package dev.plotwire.layout.internal;

import org.jspecify.annotations.NullMarked;
