package dev.plotwire.internal.scene.primitives;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Paint;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Interpolates the arrays of a subdivided line or mesh. Each new element is a blend of up to three old ones. */
final class Resampling {
    /** Three old elements, and the weights of the second and the third. */
    record Blend(int first, int second, int third, double ofSecond, double ofThird) {
        static Blend of(int element) {
            return new Blend(element, element, element, 0, 0);
        }

        /** Both have to blend the same three elements. */
        Blend toward(Blend other, double share) {
            double towardSecond = ofSecond + share * (other.ofSecond - ofSecond);
            return new Blend(first, second, third, towardSecond, ofThird + share * (other.ofThird - ofThird));
        }

        double valueOf(IntToDoubleFunction values) {
            double start = values.applyAsDouble(first);
            if (ofSecond == 1 || ofThird == 1) return values.applyAsDouble(ofSecond == 1 ? second : third);
            return start
                    + (ofSecond == 0 ? 0 : ofSecond * (values.applyAsDouble(second) - start))
                    + (ofThird == 0 ? 0 : ofThird * (values.applyAsDouble(third) - start));
        }
    }

    /** In the place of a blend, an element whose coordinates make a gap. */
    static final Blend GAP = new Blend(0, 0, 0, Double.NaN, 0);

    private final int size;
    private final IntFunction<Blend> blendAt;

    Resampling(int size, IntFunction<Blend> blendAt) {
        this.size = size;
        this.blendAt = blendAt;
    }

    static Resampling of(List<Blend> blends) {
        return new Resampling(blends.size(), blends::get);
    }

    int size() {
        return size;
    }

    /** Returns the old point that a new one on a line is nearest to. */
    int nearest(int index) {
        Blend blend = blendAt.apply(index);
        return blend.ofSecond > 0.5 ? blend.second : blend.first;
    }

    ChunkedArray numbers(ChunkedArray values) {
        return ChunkedArray.generate(
                ElementType.F64, size, i -> blendAt.apply(i).valueOf(values::get));
    }

    /** Leaves one value for all as it is. */
    ChunkedArray amounts(ChunkedArray values) {
        return values.length() == 1 ? values : numbers(values);
    }

    Coordinates points(Coordinates points) {
        ChunkedArray z = points.z();
        return new Coordinates(numbers(points.x()), numbers(points.y()), z == null ? null : numbers(z));
    }

    Paint paint(Paint paint) {
        if (paint.texture() != null) return paint;
        Paint.ColorSource source = paint.source()
                .match(
                        one -> one,
                        many -> new Paint.ManyColors(colors(many.colors())),
                        mapped -> new Paint.MappedColors(numbers(mapped.values()), mapped.mapping()));
        return new Paint(source, paint.alpha(), null);
    }

    private ChunkedArray colors(ChunkedArray packed) {
        return ChunkedArray.generate(ElementType.U32, size, i -> {
            long color = 0;
            for (int channel = 0; channel < 4; channel++) {
                int shift = 8 * channel;
                color |= Math.round(blendAt.apply(i).valueOf(old -> (packed.getInt(old) >>> shift) & 0xff)) << shift;
            }
            return (double) color;
        });
    }
}
