package dev.plotwire.colors;

/** How a plot is colored: with one {@link Color}, with {@link Colors}, by {@link ColorValues}, or with a texture. */
public sealed interface Coloring permits Color, Colors, ColorValues, Sampler {}
