/** Snapshots of figures for saving, atomic file writes, and the downsampling of data for saved pages. */
@NullMarked
package dev.plotwire.export.internal.saving;

import org.jspecify.annotations.NullMarked;
