/** The list of example figures. */
@NullMarked
package dev.plotwire.gallery;

import org.jspecify.annotations.NullMarked;
