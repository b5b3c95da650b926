package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.fonts.Typeface;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Drawable shapes in the figure's pixels, made from a primitive or a decoration. Depths run from -1 (near) to 1. */
public sealed interface Marks
        permits Polylines, ScreenMarkers, Marks.Areas, Marks.Texts, WorldTriangles, CellMarks, Marks.Volume {
    /** A volume, which is drawn pixel by pixel. */
    record Volume(VolumeNode node, PlotProjection projected) implements Marks {
        @Override
        public int count() {
            return node.elementCount();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.volume(this);
        }
    }
    /** Returns the number of shapes that a vector format would need. */
    int count();

    /** Calls the visitor's method for this kind of marks. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method per kind of marks, so that the compiler finds a missing one. */
    interface Visitor<R> {
        R lines(Polylines lines);

        R markers(ScreenMarkers markers);

        R areas(Areas areas);

        R texts(Texts texts);

        R triangles(WorldTriangles triangles);

        R cells(CellMarks cells);

        R volume(Volume volume);
    }

    /** A filled shape, whose depth may slope. */
    record Area(Shape shape, ElementColor color, DoubleBinaryOperator depthAt) {
        public static Area flat(Shape shape, ElementColor color) {
            return new Area(shape, color, (x, y) -> 0);
        }
    }

    /** Filled shapes, back to front. */
    record Areas(List<Area> areas) implements Marks {
        /** Neighbors of one color become one shape, which leaves no seam between them. */
        public static Areas of(List<BlockNode.Fill> fills) {
            List<Area> areas = new ArrayList<>();
            for (BlockNode.Fill fill : fills) {
                ElementColor color = ElementColor.of(fill.color());
                List<Vec2> corners = new ArrayList<>(fill.corners());
                // Were they wound both ways, an overlap would be a hole.
                if (corners.size() > 2
                        && Math.sin(corners.get(0).angleTo(corners.get(2))
                                        - corners.get(0).angleTo(corners.get(1)))
                                < 0) Collections.reverse(corners);
                Path2D path = path(List.of(corners));
                if (!areas.isEmpty() && areas.get(areas.size() - 1).color.equals(color))
                    ((Path2D) areas.get(areas.size() - 1).shape).append(path, false);
                else if (color.alpha() > 0) areas.add(Area.flat(path, color));
            }
            return new Areas(areas);
        }

        @Override
        public int count() {
            return areas.size();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.areas(this);
        }
    }

    /** Characters of one font in a row, from the start of their baseline. Halos go behind them. */
    record TextLine(
            String text,
            Typeface font,
            double size,
            Vec3 start,
            double rotation,
            ElementColor color,
            Halo stroke,
            Halo glow) {
        /** Returns the outline of all characters in place. */
        public Shape outline() {
            var all = new Path2D.Double();
            letters().forEach(letter -> all.append(letter, false));
            return all;
        }

        public TextLine glowAlone() {
            return new TextLine(text, font, size, start, rotation, ElementColor.NONE, Halo.NONE, glow);
        }

        public List<Shape> letters() {
            List<Shape> all = new ArrayList<>();
            var frame = AffineTransform.getTranslateInstance(start.x(), start.y());
            frame.rotate(rotation);
            frame.scale(size, size);
            text.codePoints().mapToObj(font::glyph).forEachOrdered(glyph -> {
                all.add(frame.createTransformedShape(glyph.outline()));
                frame.translate(glyph.advance(), 0);
            });
            return all;
        }
    }

    /** An outline that is centered on an edge, or a glow that fades outward. */
    record Halo(double width, ElementColor color) {
        static final Halo NONE = new Halo(0, ElementColor.NONE);

        static Halo of(Stroke stroke, double alpha) {
            return new Halo(stroke.width(), ElementColor.of(stroke.color()).faded(alpha));
        }
    }

    /** Texts, back to front. */
    record Texts(List<TextLine> lines) implements Marks {
        @Override
        public int count() {
            return lines.size();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.texts(this);
        }
    }

    static Path2D path(Rect box) {
        return path(List.of(box.corners()));
    }

    /** Returns a path through rings of corners. */
    static Path2D path(List<List<Vec2>> rings) {
        var path = new Path2D.Double();
        for (List<Vec2> ring : rings) {
            if (ring.size() < 2) continue;
            path.moveTo(ring.get(0).x(), ring.get(0).y());
            ring.stream().skip(1).forEachOrdered(corner -> path.lineTo(corner.x(), corner.y()));
            path.closePath();
        }
        return path;
    }
}
