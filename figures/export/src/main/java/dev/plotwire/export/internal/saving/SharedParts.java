package dev.plotwire.export.internal.saving;

import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.wire.Rewriting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The parts of a primitive that do not shrink with the number of its elements: pictures, and a mesh that is copied. */
final class SharedParts {
    private static final int FEWEST_TEXELS = 256;
    private static final int FEWEST_TRIANGLES = 100;

    private SharedParts() {}

    static List<Object> of(Object value) {
        List<Object> parts = new ArrayList<>();
        replaced(value, part -> {
            parts.add(part);
            return part;
        });
        return parts;
    }

    /** Makes each part that has more bytes than the budget coarser. */
    static Primitive shrunk(Primitive primitive, long budget) {
        return replaced(primitive, part -> {
            double share = (double) budget / (double) Thinning.bytesOf(part);
            if (share >= 1) return part;
            if (part instanceof Triangles triangles) return coarser(triangles, budget);
            if (part instanceof MarkerShape.PictureShape picture) {
                int count = picture.pixels().length();
                var grid =
                        new GridThinning(picture.columns(), count / picture.columns(), 1, Math.max(FEWEST_TEXELS, (int)
                                (share * count)));
                return new MarkerShape.PictureShape(
                        Thinning.picked(picture.pixels(), count, grid.middles()), grid.size(0));
            }
            var paint = (Paint) part;
            Texture texture = Objects.requireNonNull(paint.texture());
            long stops = paint.source() instanceof Paint.MappedColors mapped ? Thinning.bytesOf(mapped.mapping()) : 0;
            double texels = (double) texture.columns() * texture.rows() * texture.layers();
            int wanted = (int) Math.max(
                    FEWEST_TEXELS, texels * (double) (budget - stops) / (double) (Thinning.bytesOf(paint) - stops));
            var grid = new GridThinning(texture.columns(), texture.rows(), texture.layers(), wanted);
            return grid.paint(paint, grid.middles());
        });
    }

    static <T> T replaced(T value, UnaryOperator<Object> change) {
        // The texels of an image or a volume are its elements, as are the triangles of a mesh.
        if (value instanceof Primitive.ImageNode || value instanceof Primitive.VolumeNode) return value;
        return Rewriting.of(
                value,
                (name, part) -> (part instanceof Paint paint && paint.texture() != null)
                                || part instanceof MarkerShape.PictureShape
                                || (part instanceof Triangles && !(value instanceof Primitive.MeshNode))
                        ? change.apply(part)
                        : part);
    }

    private static Triangles coarser(Triangles fine, long budget) {
        var mesh = new Primitive.MeshNode(
                fine, new Paint(new Paint.OneColor(new Rgba(0)), 1, null), false, SurfaceStyle.PLAIN);
        Triangles coarse = fine;
        for (int wanted = fine.count(); Thinning.bytesOf(coarse) > budget && wanted > FEWEST_TRIANGLES; ) {
            wanted = (int)
                    Math.max(FEWEST_TRIANGLES, 0.9 * wanted * (double) budget / (double) Thinning.bytesOf(coarse));
            coarse = ((Primitive.MeshNode) Clustering.of(mesh, wanted).primitive()).triangles();
        }
        return coarse;
    }
}
