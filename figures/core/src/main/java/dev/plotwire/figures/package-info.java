/** The figure: the root of everything that is shown. */
@NullMarked
package dev.plotwire.figures;

import org.jspecify.annotations.NullMarked;
