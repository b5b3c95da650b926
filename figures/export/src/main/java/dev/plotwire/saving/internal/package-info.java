/** From a figure to a file. */
@NullMarked
package dev.plotwire.saving.internal;

import org.jspecify.annotations.NullMarked;
