/** Where an axis has its ticks, and what their labels say. */
@NullMarked
package dev.plotwire.ticks;

import org.jspecify.annotations.NullMarked;
