package dev.plotwire.protocol.scene;

/** A plain line. */
public record Stroke(double width, Rgba color) {}
