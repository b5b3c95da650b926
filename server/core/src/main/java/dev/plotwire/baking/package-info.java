/** Pages whose controls work without a server. */
@NullMarked
package dev.plotwire.baking;

import org.jspecify.annotations.NullMarked;
