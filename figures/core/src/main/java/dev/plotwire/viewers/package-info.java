/** The people who look at a figure. */
@NullMarked
package dev.plotwire.viewers;

import org.jspecify.annotations.NullMarked;
