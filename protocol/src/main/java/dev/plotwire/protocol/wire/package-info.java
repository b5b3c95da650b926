/** The diff between two scenes, and its encoding as a frame. */
@NullMarked
package dev.plotwire.protocol.wire;

import org.jspecify.annotations.NullMarked;
