package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ElementType;

/** What stands for an array in a frame's header: its place, in bytes from the start of the frame's body. */
public record ArrayReference(ElementType arrayOf, int length, long offset) {}
