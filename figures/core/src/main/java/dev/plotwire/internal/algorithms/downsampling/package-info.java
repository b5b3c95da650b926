/** The arithmetic that brings arrays down to what a view can show. */
@NullMarked
package dev.plotwire.internal.algorithms.downsampling;

import org.jspecify.annotations.NullMarked;
