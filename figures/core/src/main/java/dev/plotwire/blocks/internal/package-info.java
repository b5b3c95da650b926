/** Access to the private parts of axes. */
@NullMarked
package dev.plotwire.blocks.internal;

import org.jspecify.annotations.NullMarked;
