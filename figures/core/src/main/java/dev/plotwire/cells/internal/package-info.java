/** Where the cells of a heatmap or an image lie. */
@NullMarked
package dev.plotwire.cells.internal;

import org.jspecify.annotations.NullMarked;
