package dev.plotwire.colors;

/** How a texture is read between its texels. */
public enum Filter {
    /** The nearest texel. */
    NEAREST,
    /** A blend of the texels around. Numbers are blended first, and then mapped. */
    LINEAR
}
