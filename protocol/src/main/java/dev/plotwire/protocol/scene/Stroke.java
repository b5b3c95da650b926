package dev.plotwire.protocol.scene;

/** The width and the color of a line. */
public record Stroke(double width, Rgba color) {}
