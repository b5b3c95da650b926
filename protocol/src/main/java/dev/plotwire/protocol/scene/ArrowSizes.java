package dev.plotwire.protocol.scene;

/**
 * The sizes of arrows. They stay round however unequal the axes' scales are, so each size is a vector of which only the
 * length as drawn counts. An arrow with no room for its heads and {@code leastShaft} shrinks whole.
 */
public record ArrowSizes(
        Units units, Vec3 shaftWidth, Vec3 headWidth, Vec3 headLength, Vec3 leastShaft, boolean doubleHeaded) {}
