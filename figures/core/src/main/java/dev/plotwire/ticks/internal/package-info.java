/** Tick finders and label formats. Each class has a twin in the client's {@code ticks} folder. Not public API. */
@NullMarked
package dev.plotwire.ticks.internal;

import org.jspecify.annotations.NullMarked;
