package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a renderer draws; every plot is made of these. An array of "amounts" has one value, or one per element. */
public sealed interface Primitive {
    /** Returns the number of elements that a click can name. */
    int elementCount();

    /**
     * Returns an element's position in data units: its point, an arrow's start, or the center of a triangle or cell.
     */
    Vec3 positionOf(int element);

    /** Returns its colors; if it has several paints, the main one. */
    Paint paint();

    /** Calls the visitor's method for this kind of primitive. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method per kind of primitive, so that the compiler finds a missing one. */
    interface Visitor<R> {
        R markers(MarkersNode node);

        R lines(LinesNode node);

        R flatArrows(FlatArrowsNode node);

        R mesh(MeshNode node);

        R meshCopies(MeshCopiesNode node);

        R image(ImageNode node);

        R volume(VolumeNode node);

        R text(TextNode node);
    }

    /** A primitive with one element at each of its points. */
    sealed interface PointPrimitive extends Primitive {
        Coordinates points();

        @Override
        default int elementCount() {
            return points().size();
        }

        @Override
        default Vec3 positionOf(int element) {
            return points().get(element);
        }
    }

    /**
     * A screen-facing shape at each point.
     *
     * @param shapeIndices amounts that pick from the shapes
     * @param widths amounts, in the pose's units
     * @param heights likewise; absent, the widths
     * @param hoverGrowth a factor on the size of the marker under the pointer
     */
    record MarkersNode(
            Coordinates points,
            Paint paint,
            List<MarkerShape> shapes,
            ChunkedArray shapeIndices,
            ChunkedArray widths,
            @Nullable ChunkedArray heights,
            Pose pose,
            Stroke stroke,
            Stroke glow,
            double hoverGrowth)
            implements PointPrimitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.markers(this);
        }
    }

    /**
     * Lines through points.
     *
     * @param widths amounts, in pixels
     * @param endInsets amounts: the pixels by which a line stops short of a point that ends it
     * @param hoverGrowth a factor on the width of the unbroken line under the pointer
     */
    record LinesNode(
            Coordinates points,
            Paint paint,
            ChunkedArray widths,
            LineForm form,
            @Nullable ChunkedArray endInsets,
            double hoverGrowth)
            implements PointPrimitive {
        public LinesNode through(Coordinates others) {
            return new LinesNode(others, paint, widths, form, endInsets, hoverGrowth);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lines(this);
        }
    }

    /**
     * An arrow along each span.
     *
     * @param head a shape that points up, stretched to the head's size; absent, a triangle
     * @param dashes as in {@link LineForm}
     */
    record FlatArrowsNode(
            Spans spans,
            Paint shaftPaint,
            Paint headPaint,
            ArrowSizes sizes,
            @Nullable MarkerShape head,
            List<Double> dashes)
            implements Primitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.flatArrows(this);
        }

        @Override
        public Paint paint() {
            return shaftPaint;
        }

        @Override
        public int elementCount() {
            return spans.points().size();
        }

        @Override
        public Vec3 positionOf(int element) {
            return spans.points().get(element);
        }
    }

    /** A mesh that is painted per vertex, per face, or with a texture. Its elements are its triangles. */
    record MeshNode(Triangles triangles, Paint paint, boolean paintedPerFace, SurfaceStyle finish)
            implements Primitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mesh(this);
        }

        @Override
        public int elementCount() {
            return triangles.count();
        }

        @Override
        public Vec3 positionOf(int element) {
            Vec3 sum = Vec3.ZERO;
            for (int corner = 3 * element; corner < 3 * element + 3; corner++)
                sum = sum.plus(triangles.vertices().get(triangles.vertexAt(corner)));
            return sum.times(1 / 3.0);
        }
    }

    /**
     * Copies of one mesh, painted per copy or with a texture.
     *
     * @param shell whether only the side that faces the viewer is drawn, so that a translucent solid is even
     */
    record MeshCopiesNode(Triangles triangles, Copies copies, Paint paint, SurfaceStyle finish, boolean shell)
            implements Primitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.meshCopies(this);
        }

        @Override
        public int elementCount() {
            return copies.points().size();
        }

        @Override
        public Vec3 positionOf(int element) {
            return copies.points().get(element);
        }
    }

    /** A texture whose columns and rows lie between edges that rise or fall. Its elements are its cells, row by row. */
    record ImageNode(Cells x, Cells y, Paint paint) implements Primitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.image(this);
        }

        @Override
        public int elementCount() {
            return x.centers().length() * y.centers().length();
        }

        @Override
        public Vec3 positionOf(int element) {
            int columns = x.centers().length();
            return new Vec3(x.centers().get(element % columns), y.centers().get(element / columns), 0);
        }
    }

    /**
     * A volume, drawn by ray casting. Its elements are its samples, with x changing fastest and z slowest.
     *
     * @param first the place of the first sample
     * @param last that of the last
     * @param paint a texture with layers, of mapped numbers
     * @param absorption the optical depth, along the box's side, of the value at the colormap's end
     * @param material the light on an isosurface; absent, it is unlit
     */
    record VolumeNode(
            Vec3 first,
            Vec3 last,
            Paint paint,
            Casting casting,
            double isoValue,
            double absorption,
            SurfaceStyle.@Nullable Material material)
            implements Primitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.volume(this);
        }

        @Override
        public int elementCount() {
            return samples().values().length();
        }

        @Override
        public Vec3 positionOf(int element) {
            Texture grid = Objects.requireNonNull(paint.texture());
            int[] size = {grid.columns(), grid.rows(), grid.layers()};
            int[] at = {element % size[0], element / size[0] % size[1], element / size[0] / size[1]};
            return first.plus(last.minus(first).times(Vec3.of(d -> size[d] > 1 ? at[d] / (size[d] - 1.0) : 0.5)));
        }

        public Paint.MappedColors samples() {
            if (paint.source() instanceof Paint.MappedColors mapped) return mapped;
            throw new IllegalStateException("A volume's paint has to map numbers to colors");
        }
    }

    /** How a ray combines the values along its path. */
    enum Casting {
        MAXIMUM,
        ABSORPTION,
        ISOSURFACE
    }

    /** The cells along one direction, with one edge more than centers. */
    record Cells(ChunkedArray centers, ChunkedArray edges) {}

    /**
     * A text at each point. Texts, sizes and anchors are one for all or one each.
     *
     * @param fontSizes in the pose's units
     */
    record TextNode(
            Coordinates points,
            List<List<TextRun>> texts,
            Paint paint,
            ChunkedArray fontSizes,
            TextSetting setting,
            Pose pose,
            Stroke stroke,
            Stroke glow)
            implements PointPrimitive {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }

    /**
     * The layout options of texts.
     *
     * @param lineHeight a factor on the usual distance between lines
     * @param justification where shorter lines stand, from 0 (left) to 1; absent, as the anchor's x
     * @param upright whether a text that follows a direction to the left is turned over
     * @param level amounts: 1 where only the offsets follow the direction, else 0
     */
    record TextSetting(
            List<TextAnchor> anchors,
            double lineHeight,
            @Nullable Double justification,
            boolean upright,
            ChunkedArray level) {}

    /**
     * The position of a text relative to its point.
     *
     * @param x the fraction of its width that lies left of the point
     * @param y the fraction of its height that lies below the point; absent, the last baseline is on it
     */
    record TextAnchor(double x, @Nullable Double y) {}
}
