/** The engine behind signals: snapshots for readers, optimistic batches for writers. Not public API. */
@NullMarked
package dev.plotwire.signals.internal;

import org.jspecify.annotations.NullMarked;
