/** Reads PNG and JPEG files. */
@NullMarked
package dev.plotwire.data.images;

import org.jspecify.annotations.NullMarked;
