package dev.plotwire.colors;

/** How a plot's elements are colored: with one {@link Color}, with {@link Colors}, or by {@link ColorValues}. */
public sealed interface Coloring permits Color, Colors, ColorValues {}
