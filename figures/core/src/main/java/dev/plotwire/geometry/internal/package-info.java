/** Access to the private parts of columns and points. */
@NullMarked
package dev.plotwire.geometry.internal;

import org.jspecify.annotations.NullMarked;
