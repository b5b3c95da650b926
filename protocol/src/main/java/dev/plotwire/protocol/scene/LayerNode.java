package dev.plotwire.protocol.scene;

/**
 * A primitive in an axis.
 *
 * @param clickable whether someone listens to its clicks
 */
public record LayerNode(Primitive primitive, Staging staging, boolean clickable) {}
