/** The arithmetic of scales. Not public API. */
@NullMarked
package dev.plotwire.scales.internal;

import org.jspecify.annotations.NullMarked;
