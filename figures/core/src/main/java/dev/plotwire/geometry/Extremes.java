package dev.plotwire.geometry;

/** The least and the greatest finite value of a column, which may be equal. Both are NaN if it has none. */
public record Extremes(double min, double max) {}
