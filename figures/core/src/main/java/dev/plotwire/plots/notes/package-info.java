/** Guides across an axis, arcs, brackets and labels. */
@NullMarked
package dev.plotwire.plots.notes;

import org.jspecify.annotations.NullMarked;
