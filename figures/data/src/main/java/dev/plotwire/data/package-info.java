/** Readers for data files. */
@NullMarked
package dev.plotwire.data;

import org.jspecify.annotations.NullMarked;
