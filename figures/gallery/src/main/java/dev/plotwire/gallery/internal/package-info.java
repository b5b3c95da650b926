/** The list of example figures. */
@NullMarked
package dev.plotwire.gallery.internal;

import org.jspecify.annotations.NullMarked;
