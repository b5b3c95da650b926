/** How values are spaced along an axis or a colormap. */
@NullMarked
package dev.plotwire.scales;

import org.jspecify.annotations.NullMarked;
