package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.MarkerShape.GlyphShape;
import dev.plotwire.protocol.scene.MarkerShape.PictureShape;
import dev.plotwire.protocol.scene.MarkerShape.PolygonShape;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a marker: a polygon, expanded by a radius. A disc is a single point with a radius.
 *
 * @param picture what fills it, if it has colors of its own
 */
public record MarkerOutline(
        Path2D path,
        ShapeEdges sides,
        double radius,
        @Nullable PictureShape picture) {
    static MarkerOutline of(MarkerShape shape, Fonts fonts) {
        return shape.accept(new Outlines(fonts));
    }

    private record Outlines(Fonts fonts) implements MarkerShape.Visitor<MarkerOutline> {
        @Override
        public MarkerOutline polygon(PolygonShape polygon) {
            List<List<Vec2>> rings = polygon.rings().stream()
                    .map(ring -> IntStream.range(0, ring.size() / 2)
                            .mapToObj(i -> new Vec2(ring.get(2 * i), ring.get(2 * i + 1)))
                            .toList())
                    .toList();
            Path2D path = Marks.path(rings);
            path.setWindingRule(Path2D.WIND_EVEN_ODD);
            return new MarkerOutline(path, new ShapeEdges(path, 1), polygon.radius(), null);
        }

        @Override
        public MarkerOutline picture(PictureShape picture) {
            int rows = picture.pixels().length() / picture.columns();
            double half = 0.5 / Math.max(rows, picture.columns());
            Path2D path = Marks.path(
                    new Rect(-half * picture.columns(), half * picture.columns(), -half * rows, half * rows));
            return new MarkerOutline(path, new ShapeEdges(path, 1), 0, picture);
        }

        @Override
        public MarkerOutline glyph(GlyphShape glyph) {
            int character = glyph.text().codePointAt(0);
            // As an area it loses the strokes that cross inside it.
            var path = new Path2D.Double(
                    new Area(fonts.of(character, false, false).glyph(character).outline()));
            // The bounds of curves would include their control points.
            var flat = new Path2D.Double();
            flat.append(path.getPathIterator(null, 0.002), false);
            path.transform(AffineTransform.getTranslateInstance(
                    -flat.getBounds2D().getCenterX(), -flat.getBounds2D().getCenterY()));
            return new MarkerOutline(path, new ShapeEdges(path, 0.002), 0, null);
        }
    }

    /** Returns the shape including its radius. */
    public Shape shape() {
        return radius > 0 ? new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius) : path;
    }

    /** Returns the greatest distance of the shape from its center. */
    public double reach() {
        Rectangle2D box = path.getBounds2D();
        return radius + Math.hypot(Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
    }
}
