/** Access to the private parts of colors and textures. */
@NullMarked
package dev.plotwire.colors.internal;

import org.jspecify.annotations.NullMarked;
