package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Samples a texture, with filtering, wrapping and mipmaps. Colors are blended premultiplied, and NaN as a weight. Twin:
 * {@code texture.glsl}.
 */
final class TextureSampler {
    final Texture texture;
    private final ElementColors colors;
    private final List<Level> levels = new ArrayList<>();

    private record Level(int columns, int rows, int layers, IntFunction<ElementColor> rawAt) {}

    TextureSampler(ElementColors colors) {
        this.colors = colors;
        texture = Objects.requireNonNull(colors.paint.texture());
        Level level = new Level(
                texture.columns(),
                texture.rows(),
                texture.layers(),
                i -> colors.isMapped() ? colors.rawAt(i) : colors.rawAt(i).premultiplied());
        levels.add(level);
        while (texture.mipmap() && level.columns * level.rows > 1) {
            level = halved(level);
            levels.add(level);
        }
    }

    boolean isEmpty() {
        return texture.columns() * texture.rows() == 0;
    }

    /** Returns the color at a position in texels from the top left, given its derivatives per pixel in x and y. */
    ElementColor colorAt(Vec3 at, Vec2 across, Vec2 up) {
        double wide = Math.sqrt(across.x() * across.x() + across.y() * across.y());
        double high = Math.sqrt(up.x() * up.x() + up.y() * up.y());
        boolean isReduced = Math.max(wide, high) > 1.005;
        boolean blends = isReduced ? texture.blendsReduced() : texture.blendsEnlarged();
        ElementColor sum = isReduced && blends && texture.mipmap()
                ? averaged(at, wide > high ? across : up, Math.max(wide, high), Math.min(wide, high))
                : filtered(levels.get(0), at, blends);
        if (!colors.isMapped()) return colors.color(sum.straight());
        // A NaN keeps to its own texel, and leaves the blend to the others.
        boolean isNan = sum.alpha() > 0.999
                || (sum.alpha() > 0 && filtered(levels.get(0), at, false).alpha() > 0);
        return colors.color(
                isNan ? ElementColors.NOT_A_NUMBER : new ElementColor(sum.red() / (1 - sum.alpha()), 0, 0, 0));
    }

    private ElementColor filtered(Level level, Vec3 at, boolean blends) {
        if (!blends) return texel(level, Math.floor(at.x()), Math.floor(at.y()), Math.floor(at.z()));
        double x = at.x() - 0.5;
        double y = at.y() - 0.5;
        double z = level.layers > 1 ? at.z() - 0.5 : 0;
        ElementColor sum = ElementColor.NONE;
        for (int corner = 0; corner < (level.layers > 1 ? 8 : 4); corner++) {
            double column = Math.floor(x) + (corner & 1);
            double row = Math.floor(y) + (corner >> 1 & 1);
            double layer = Math.floor(z) + (corner >> 2);
            sum = sum.plus(
                    texel(level, column, row, layer),
                    (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * (1 - Math.abs(z - layer)));
        }
        return sum;
    }

    /** Filters anisotropically: samples along the pixel's longer side, each blended from two mipmap levels. */
    private ElementColor averaged(Vec3 at, Vec2 longer, double length, double shorter) {
        int samples = (int) Math.max(1, Math.min(texture.anisotropy(), Math.round(length / Math.max(shorter, 1))));
        double depth = Math.max(0, Math.log(length / samples) / Math.log(2) - 0.25);
        ElementColor sum = ElementColor.NONE;
        for (int i = 0; i < 2 * samples; i++) {
            int index = Math.min(levels.size() - 1, (int) depth + (i & 1));
            Level level = levels.get(index);
            double share = ((i >> 1) + 0.5) / samples - 0.5;
            var within = new Vec3(
                    reduced(at.x() + share * longer.x(), texture.columns(), level.columns, index),
                    reduced(at.y() + share * longer.y(), texture.rows(), level.rows, index),
                    0);
            sum = sum.plus(filtered(level, within, true), ((i & 1) == 0 ? 1 - depth % 1 : depth % 1) / samples);
        }
        return sum;
    }

    /** A level's last texel may cover less than the others, which must not add up from tile to tile. */
    private static double reduced(double at, int size, int ownSize, int level) {
        double tiles = Math.floor(at / size);
        return (at - tiles * size) / (1 << level) + tiles * ownSize;
    }

    private ElementColor texel(Level level, double column, double row, double layer) {
        return level.rawAt.apply(
                (wrapped(layer, level.layers, 2) * level.rows + wrapped(row, level.rows, 1)) * level.columns
                        + wrapped(column, level.columns, 0));
    }

    private int wrapped(double texel, int size, int dimension) {
        if (texel >= 0 && texel < size) return (int) texel;
        long whole = (long) texel;
        return (int)
                switch (texture.wraps().get(dimension)) {
                    case CLAMP -> Math.max(0, Math.min(size - 1, whole));
                    case REPEAT -> Math.floorMod(whole, size);
                    case MIRRORED_REPEAT ->
                        Math.min(Math.floorMod(whole, 2L * size), Math.floorMod(-1 - whole, 2L * size));
                };
    }

    private static Level halved(Level finer) {
        int columns = (finer.columns + 1) / 2;
        int rows = (finer.rows + 1) / 2;
        float[] values = new float[4 * columns * rows];
        IntStream.range(0, columns * rows).parallel().forEach(i -> {
            ElementColor sum = ElementColor.NONE;
            for (int corner = 0; corner < 4; corner++)
                sum = sum.plus(
                        finer.rawAt.apply(Math.min(i / columns * 2 + (corner >> 1), finer.rows - 1) * finer.columns
                                + Math.min(i % columns * 2 + (corner & 1), finer.columns - 1)),
                        0.25);
            values[4 * i] = (float) sum.red();
            values[4 * i + 1] = (float) sum.green();
            values[4 * i + 2] = (float) sum.blue();
            values[4 * i + 3] = (float) sum.alpha();
        });
        return new Level(
                columns,
                rows,
                1,
                i -> new ElementColor(values[4 * i], values[4 * i + 1], values[4 * i + 2], values[4 * i + 3]));
    }
}
