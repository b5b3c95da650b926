package dev.plotwire.protocol.scene;

/** A place on the figure, or two fractions. */
public record Vec2(double x, double y) {}
