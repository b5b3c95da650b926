package dev.plotwire.colors;

import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.protocol.scene.Texture;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable texture of colors or of numbers for the colormap, and the way it is read. uv (0, 0) is its lower left
 * corner and (1, 1) its upper right; row 0 is at the top. By default it is clamped and filtered linearly.
 */
public final class Sampler implements Coloring {
    private static final int MOST_ANISOTROPY = 16;
    private static final Reading USUAL =
            new Reading(List.of(Wrap.CLAMP, Wrap.CLAMP, Wrap.CLAMP), Filter.LINEAR, Filter.LINEAR, 0, false);

    static {
        ColorAccess.TEXTURE.install(Sampler::layout);
    }

    /** An anisotropy of 0 stands for no mipmap. */
    private record Reading(List<Wrap> wraps, Filter reduced, Filter enlarged, int anisotropy, boolean tiled) {}

    /** A {@link Pixels} or a {@link Matrix}, with any layers one below the other. */
    private final Object table;

    private final int layers;
    private final Reading reading;

    private Sampler(Object table, int layers, Reading reading) {
        this.table = table;
        this.layers = layers;
        this.reading = reading;
        if (layers < 1 || allRows() % layers != 0) {
            throw new IllegalArgumentException(allRows() + " rows do not make " + layers + " equal layers.");
        }
        if (layers > 1 && reading.anisotropy > 0)
            throw new IllegalArgumentException("A texture with layers cannot have a mipmap.");
    }

    /** Creates a texture of colors. */
    public static Sampler of(Pixels pixels) {
        return new Sampler(pixels, 1, USUAL);
    }

    /** Creates a texture of numbers. */
    public static Sampler of(Matrix numbers) {
        return new Sampler(numbers, 1, USUAL);
    }

    /** Returns a 3D texture, whose layers from w = 0 to 1 are this one's rows in equal parts. It needs 3D uv. */
    public Sampler withLayers(int layers) {
        return new Sampler(table, layers, reading);
    }

    /** Returns a copy that wraps alike in all directions. */
    public Sampler withWrap(Wrap wrap) {
        return withWrap(wrap, wrap);
    }

    /** Returns a copy that wraps in one way along u and w, and in another along v. */
    public Sampler withWrap(Wrap u, Wrap v) {
        return read(
                new Reading(List.of(u, v, u), reading.reduced, reading.enlarged, reading.anisotropy, reading.tiled));
    }

    /** Returns a copy with a filter for where it is drawn smaller than it is, and one for where larger. */
    public Sampler withFilter(Filter reduced, Filter enlarged) {
        return read(new Reading(reading.wraps, reduced, enlarged, reading.anisotropy, reading.tiled));
    }

    /**
     * Returns a copy that averages the texels under each pixel, so that it does not shimmer when drawn small.
     *
     * @param anisotropy from 1 to 16; more keeps a slanted surface sharper, and takes longer
     */
    public Sampler withMipmap(int anisotropy) {
        if (anisotropy < 1 || anisotropy > MOST_ANISOTROPY) {
            throw new IllegalArgumentException(
                    "An anisotropy of " + anisotropy + " is out of range. Pass 1 to " + MOST_ANISOTROPY + ".");
        }
        return read(new Reading(reading.wraps, reading.reduced, reading.enlarged, anisotropy, reading.tiled));
    }

    /** Returns a pattern, such as a hatching: it repeats on the screen, a texel per pixel, and needs no uv. */
    public Sampler asPattern() {
        return read(new Reading(reading.wraps, reading.reduced, reading.enlarged, reading.anisotropy, true))
                .withWrap(Wrap.REPEAT);
    }

    /** Returns a copy with a block of colors replaced. Only that block is sent to viewers. */
    public Sampler with(int row, int column, Pixels block) {
        if (table instanceof Pixels pixels) return new Sampler(pixels.with(row, column, block), layers, reading);
        throw new IllegalArgumentException("This texture holds numbers. Write a Matrix into it.");
    }

    /** Returns a copy with a block of numbers replaced. Only that block is sent to viewers. */
    public Sampler with(int row, int column, Matrix block) {
        if (table instanceof Matrix numbers) return new Sampler(numbers.with(row, column, block), layers, reading);
        throw new IllegalArgumentException("This texture holds colors. Write Pixels into it.");
    }

    /** Returns the height of a layer. */
    public int rows() {
        return allRows() / layers;
    }

    /** Returns the width. */
    public int columns() {
        return table instanceof Pixels pixels ? pixels.columns() : ((Matrix) table).columns();
    }

    /** Returns the texels row by row, as {@link Colors} or as {@link ColorValues}. */
    public Coloring texels() {
        return table instanceof Pixels pixels ? pixels.colors() : ColorValues.of(((Matrix) table).values());
    }

    private int allRows() {
        return table instanceof Pixels pixels ? pixels.rows() : ((Matrix) table).rows();
    }

    private Sampler read(Reading other) {
        return new Sampler(table, layers, other);
    }

    private Texture layout() {
        return new Texture(
                columns(),
                rows(),
                layers,
                reading.wraps.stream()
                        .map(wrap -> Texture.Wrapping.valueOf(wrap.name()))
                        .toList(),
                reading.enlarged == Filter.LINEAR,
                reading.reduced == Filter.LINEAR,
                reading.anisotropy > 0,
                Math.max(1, reading.anisotropy),
                reading.tiled ? null : List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sampler that
                && table.equals(that.table)
                && layers == that.layers
                && reading.equals(that.reading);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table, layers, reading);
    }

    @Override
    public String toString() {
        return "Sampler[" + table + "]";
    }
}
