package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The few things a renderer draws. Every plot comes down to these. */
public sealed interface Primitive {
    /** Returns the number of elements that a click can name. */
    int elementCount();

    /**
     * A screen-facing shape at each point.
     *
     * @param size the size of all markers or, if they differ, the largest
     * @param sizes a size per point
     */
    record MarkersNode(
            Coordinates points,
            Paint paint,
            MarkerShape shape,
            double size,
            @Nullable ChunkedArray sizes,
            Stroke stroke)
            implements Primitive {
        @Override
        public int elementCount() {
            return points.size();
        }
    }

    /** The polygon with the corners {@code x0, y0, x1, ...}, grown by {@code radius}; both for a size of 1. */
    record MarkerShape(List<Double> corners, double radius) {}

    /** A polyline that breaks at gaps or, if {@code paired}, a segment per pair of points. */
    record LinesNode(Coordinates points, Paint paint, double width, boolean paired, CapShape cap, JoinShape join)
            implements Primitive {
        @Override
        public int elementCount() {
            return points.size();
        }
    }

    /** How a line ends. */
    enum CapShape {
        BUTT,
        SQUARE,
        ROUND
    }

    /** How a line turns. */
    enum JoinShape {
        MITER,
        BEVEL,
        ROUND
    }

    /** Stretches from {@code point + from * direction} to {@code point + to * direction}. */
    record Spans(Coordinates points, Coordinates directions, double from, double to) {}

    /** An arrow along each span, with widths in pixels. One that is shorter than its head shrinks whole. */
    record FlatArrowsNode(
            Spans spans, Paint shaftPaint, Paint headPaint, double shaftWidth, double headWidth, double headLength)
            implements Primitive {
        @Override
        public int elementCount() {
            return spans.points().size();
        }
    }

    /**
     * Triangles.
     *
     * @param corners three vertex indices per triangle; absent, each three vertices in a row make one
     * @param normals one per vertex; absent, triangles are lit as flat facets
     */
    record Triangles(
            Coordinates vertices,
            @Nullable ChunkedArray corners,
            @Nullable Coordinates normals) {
        public int count() {
            return (corners == null ? vertices.size() : corners.length()) / 3;
        }
    }

    /** How a surface answers light. */
    record Material(double diffuse, double specular, double shininess) {}

    /** A mesh that is painted per vertex, and lit if it has a material. */
    record MeshNode(
            Triangles triangles, Paint paint, @Nullable Material material) implements Primitive {
        @Override
        public int elementCount() {
            return triangles.count();
        }
    }

    /**
     * A copy of one mesh along each span. The mesh lies within x, y = ±0.5 and z = 0..1; its z axis is laid from
     * {@code base} to {@code top}.
     *
     * <p>A copy stays round however unequal the axes' scales are. So {@code width} and {@code inset} are vectors in
     * data units, of which only the length as drawn counts. Both shrink with a span that is shorter than the inset.
     */
    record MeshCopiesNode(
            Triangles triangles,
            Spans spans,
            Station base,
            Station top,
            Vec3 width,
            Vec3 inset,
            Paint paint,
            @Nullable Material material)
            implements Primitive {
        @Override
        public int elementCount() {
            return spans.points().size();
        }
    }

    /** The place {@code fraction * span + insets * inset} along a span. */
    record Station(double fraction, double insets) {}

    /** A text at each point; if there is only one, the same at all. */
    record TextNode(
            Coordinates points, List<List<TextRun>> texts, Paint paint, double fontSize, TextPlacement placement)
            implements Primitive {
        @Override
        public int elementCount() {
            return points.size();
        }
    }

    /**
     * How a text sits on its point.
     *
     * @param anchorX the fraction of the text's width that lies left of the point
     * @param anchorY the fraction of its height that lies below the point; absent, the last baseline is on it
     */
    record TextPlacement(double anchorX, @Nullable Double anchorY, double rotation, double offsetX, double offsetY) {}
}
