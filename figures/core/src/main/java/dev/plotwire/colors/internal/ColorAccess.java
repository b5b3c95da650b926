package dev.plotwire.colors.internal;

import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Texture;

/** The protocol's form of colors, colormaps and textures. */
public final class ColorAccess {
    public static final Accessor<Colors, ChunkedArray> PACKED = new Accessor<>();
    public static final Accessor<Colormap, Ramp> RAMP = new Accessor<>();
    public static final Accessor<Sampler, Texture> TEXTURE = new Accessor<>();

    private ColorAccess() {}

    /** Packed colors, and how a colormap uses them. */
    public record Ramp(ChunkedArray stops, boolean banded, boolean categorical) {}
}
