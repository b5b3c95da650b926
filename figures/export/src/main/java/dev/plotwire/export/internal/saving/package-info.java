/** From a figure to a file. */
@NullMarked
package dev.plotwire.export.internal.saving;

import org.jspecify.annotations.NullMarked;
