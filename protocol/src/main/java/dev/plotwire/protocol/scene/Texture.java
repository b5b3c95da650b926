package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout and sampling of a paint whose elements are texels: row by row from the top, then layer by layer.
 *
 * @param wraps for u, v and w
 * @param anisotropy the most samples that a mipmap takes along a slanted pixel
 * @param uvTransform an affine 2 x 3 matrix, row by row; absent, the texture is tiled over the screen's pixels
 */
public record Texture(
        int columns,
        int rows,
        int layers,
        List<Wrapping> wraps,
        boolean blendsEnlarged,
        boolean blendsReduced,
        boolean mipmap,
        int anisotropy,
        @Nullable List<Double> uvTransform) {
    /** Returns the layout of a grid that has no more cells than pixels to show them. */
    public static Texture ofCells(int columns, int rows, boolean blends) {
        List<Wrapping> clamped = List.of(Wrapping.CLAMP, Wrapping.CLAMP, Wrapping.CLAMP);
        return new Texture(columns, rows, 1, clamped, blends, blends, false, 1, List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0));
    }

    public Texture resized(int width, int height, int depth) {
        return new Texture(width, height, depth, wraps, blendsEnlarged, blendsReduced, mipmap, anisotropy, uvTransform);
    }

    /** How texture coordinates outside 0..1 are treated. */
    public enum Wrapping {
        CLAMP,
        REPEAT,
        MIRRORED_REPEAT
    }
}
