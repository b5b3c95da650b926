/** The arithmetic that brings arrays down to what a view can show. */
@NullMarked
package dev.plotwire.reductions.internal;

import org.jspecify.annotations.NullMarked;
