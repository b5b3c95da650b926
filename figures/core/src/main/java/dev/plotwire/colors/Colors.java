package dev.plotwire.colors;

import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.internal.support.RowMajor;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable list of colors, one per element of a plot. */
public final class Colors implements Coloring {
    static {
        ColorAccess.PACKED.install(colors -> colors.packed);
    }

    final ChunkedArray packed;

    private Colors(ChunkedArray packed) {
        this.packed = packed;
    }

    /** Copies colors. */
    public static Colors of(Color... colors) {
        return generate(colors.length, i -> colors[i]);
    }

    /** Reads names or hex codes, as {@link Color#of} does. */
    public static Colors of(String... colors) {
        return generate(colors.length, i -> Color.of(colors[i]));
    }

    /** Copies colors. */
    public static Colors of(List<Color> colors) {
        return of(colors.toArray(Color[]::new));
    }

    /** Computes a color for each index from 0 to {@code size - 1}. */
    public static Colors generate(int size, IntFunction<Color> colorAt) {
        return new Colors(ChunkedArray.generate(
                ElementType.U32, size, i -> colorAt.apply(i).rgba()));
    }

    /** Returns the number of colors. */
    public int size() {
        return packed.length();
    }

    /** Returns the color at an index, counted from 0. */
    public Color get(int index) {
        return new Color(packed.getInt(index));
    }

    /** Returns these colors followed by more. The cost depends on the new colors alone. */
    public Colors append(Colors more) {
        return new Colors(packed.write(size(), more.size(), more.packed::get));
    }

    /** Returns the last colors, or all if there are no more. Nothing is copied. */
    public Colors last(int count) {
        return new Colors(packed.last(RowMajor.checkKept(count)));
    }

    /** Returns a copy with one color replaced. Only that color is sent to viewers. */
    public Colors with(int index, Color color) {
        return with(index, of(color));
    }

    /** Returns a copy with some colors replaced, from an index on. Only they are sent to viewers. */
    public Colors with(int at, Colors others) {
        RowMajor.checkWrite(at, others.size(), size());
        return new Colors(packed.write(at, others.size(), others.packed::get));
    }

    /**
     * Returns this palette with further colors, up to 32, that stand out from each other and from a background. One of
     * fewer than 7 colors is taken to be meant to repeat, and stays as it is.
     */
    public Colors continuedOn(Color background) {
        return Palettes.continued(this, background);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colors that && packed.equals(that.packed);
    }

    @Override
    public int hashCode() {
        return packed.hashCode();
    }

    @Override
    public String toString() {
        return "Colors[" + size() + "]";
    }
}
