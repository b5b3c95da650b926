/** Access to the private parts of figures. */
@NullMarked
package dev.plotwire.figures.internal;

import org.jspecify.annotations.NullMarked;
