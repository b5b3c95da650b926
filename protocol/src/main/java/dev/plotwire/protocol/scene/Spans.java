package dev.plotwire.protocol.scene;

/** Line segments from {@code point + from * direction} to {@code point + to * direction}. */
public record Spans(Coordinates points, Coordinates directions, double from, double to) {}
