/** The geometry of a polar axis. Not public API. */
@NullMarked
package dev.plotwire.polar.internal;

import org.jspecify.annotations.NullMarked;
