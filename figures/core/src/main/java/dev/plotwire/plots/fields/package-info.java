/** Contours, triangulations, streamlines, sparse matrices and slices of volumes. */
@NullMarked
package dev.plotwire.plots.fields;

import org.jspecify.annotations.NullMarked;
