/** The lights of 3D axes. */
@NullMarked
package dev.plotwire.lights;

import org.jspecify.annotations.NullMarked;
