package dev.plotwire.protocol.scene;

/** A width and a height. */
public record Dimensions(double width, double height) {}
