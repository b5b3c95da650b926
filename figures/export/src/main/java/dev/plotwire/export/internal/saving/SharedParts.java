package dev.plotwire.export.internal.saving;

import dev.plotwire.protocol.scene.MarkerShape.PictureShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.wire.Rewriter;

/** Finds and shrinks the parts of a primitive that all its elements share: textures, pictures and instanced meshes. */
final class SharedParts {
    private static final int FEWEST_TEXELS = 256;
    private static final int FEWEST_TRIANGLES = 100;

    private SharedParts() {}

    /** Returns whether a part is of a kind that elements can share. */
    static boolean isShareable(Object part) {
        return (part instanceof Paint paint && paint.texture() != null)
                || part instanceof PictureShape
                || part instanceof Triangles;
    }

    /** Returns the size in bytes of each shared part. */
    static long[] sizesIn(Primitive primitive) {
        return Rewriter.allPartsOf(primitive)
                .filter(SharedParts::isShareable)
                .filter(Subsampling.of(primitive).holdsElements().negate())
                .mapToLong(SceneBudget::bytesOf)
                .toArray();
    }

    /** Lowers the resolution of each shared part that has more bytes than the budget. */
    static Primitive shrunk(Primitive primitive, long budget) {
        return new Rewriter(Subsampling.of(primitive).holdsElements())
                .on(Triangles.class, triangles -> coarser(triangles, budget))
                .on(PictureShape.class, picture -> coarser(picture, budget))
                .on(Paint.class, paint -> coarser(paint, budget))
                .rewrite(primitive);
    }

    private static PictureShape coarser(PictureShape picture, long budget) {
        double share = (double) budget / (double) SceneBudget.bytesOf(picture);
        if (!(share < 1)) return picture;
        int count = picture.pixels().length();
        int wanted = Math.max(FEWEST_TEXELS, (int) (share * count));
        var grid = new GridThinning(picture.columns(), count / picture.columns(), 1, wanted);
        return new PictureShape(picture.pixels().select(grid.middles()), grid.size(0));
    }

    private static Paint coarser(Paint paint, long budget) {
        Texture texture = paint.texture();
        if (texture == null || SceneBudget.bytesOf(paint) <= budget) return paint;
        long stops = paint.source().match(one -> 0L, many -> 0L, mapped -> SceneBudget.bytesOf(mapped.mapping()));
        double texels = (double) texture.columns() * texture.rows() * texture.layers();
        int wanted = (int) Math.max(
                FEWEST_TEXELS, texels * (double) (budget - stops) / (double) (SceneBudget.bytesOf(paint) - stops));
        var grid = new GridThinning(texture.columns(), texture.rows(), texture.layers(), wanted);
        return grid.paint(paint, grid.middles());
    }

    private static Triangles coarser(Triangles fine, long budget) {
        var mesh = new Primitive.MeshNode(
                fine, new Paint(new Paint.OneColor(new Rgba(0)), 1, null), false, SurfaceStyle.PLAIN);
        Triangles coarse = fine;
        for (int wanted = fine.count(); SceneBudget.bytesOf(coarse) > budget && wanted > FEWEST_TRIANGLES; ) {
            wanted = (int)
                    Math.max(FEWEST_TRIANGLES, 0.9 * wanted * (double) budget / (double) SceneBudget.bytesOf(coarse));
            coarse = Clustering.of(mesh, wanted).primitive().triangles();
        }
        return coarse;
    }
}
