/** The axes, and the other blocks that go into a figure's grid. */
@NullMarked
package dev.plotwire.blocks;

import org.jspecify.annotations.NullMarked;
