package dev.plotwire.protocol.scene;

/** The font and color of a whole text. */
public record TextStyle(double size, boolean bold, Rgba color) {}
