package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ElementType;

/** Refers to an array from a frame's header, by its offset in bytes from the start of the frame's body. */
public record ArrayReference(ElementType arrayOf, int length, long offset) {}
