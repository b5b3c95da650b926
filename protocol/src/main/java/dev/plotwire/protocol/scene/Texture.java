package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says that a paint's elements are the texels of a picture or a volume: row by row from the top, and layer by layer.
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
        return new Texture(
                columns,
                rows,
                1,
                List.of(Wrapping.CLAMP, Wrapping.CLAMP, Wrapping.CLAMP),
                blends,
                blends,
                false,
                1,
                List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0));
    }

    /** What lies beyond 0..1. */
    public enum Wrapping {
        CLAMP,
        REPEAT,
        MIRRORED_REPEAT
    }
}
