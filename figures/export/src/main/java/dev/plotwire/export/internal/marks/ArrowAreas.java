package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.protocol.scene.ArrowSizes;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Primitive.FlatArrowsNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Spans;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Turns flat arrows into shapes. Twin: the shaders in {@code flatArrows}. */
final class ArrowAreas {
    private ArrowAreas() {}

    /** Returns the widths of shaft and head and the head's length, in pixels. */
    static Vec3 sizesOf(ArrowSizes sizes, PlotProjection projected) {
        return new Vec3(
                projected.arrowPixels(sizes.units(), sizes.shaftWidth()),
                projected.arrowPixels(sizes.units(), sizes.headWidth()),
                projected.arrowPixels(sizes.units(), sizes.headLength()));
    }

    /** Returns the length in pixels below which an arrow is scaled down as a whole. */
    static double leastLength(ArrowSizes sizes, PlotProjection projected) {
        return (sizes.doubleHeaded() ? 2 : 1) * projected.arrowPixels(sizes.units(), sizes.headLength())
                + projected.arrowPixels(sizes.units(), sizes.leastShaft());
    }

    static Vec3 end(Spans spans, int index, double factor, PlotProjection projected) {
        return projected.unit(
                spans.points().get(index).plus(spans.directions().get(index).times(factor)));
    }

    static Marks.Areas of(FlatArrowsNode node, PlotProjection projected, Fonts fonts) {
        Vec3 full = sizesOf(node.sizes(), projected);
        double least = leastLength(node.sizes(), projected);
        Shape head = headOf(node, fonts);
        // A shape of the user's may be notched or round, so the shaft runs on into it.
        double neck = node.head() == null ? 1 : 0.6;
        var shafts = new ElementColors(node.shaftPaint());
        var heads = new ElementColors(node.headPaint());
        List<Marks.Area> areas = new ArrayList<>();
        for (int i = 0; i < node.elementCount(); i++) {
            Vec3 from = end(node.spans(), i, node.spans().from(), projected);
            Vec3 to = end(node.spans(), i, node.spans().to(), projected);
            double forward = projected.reach(from, to);
            double backward = projected.reach(to, from);
            Vec3 tip = projected.pixel(from.toward(to, forward));
            Vec3 way = projected.pixel(to.toward(from, backward)).minus(tip);
            double span = Math.hypot(way.x(), way.y());
            if (!(span >= 1e-3) || forward + backward < 1 - 1e-6) continue;
            Vec3 sizes = forward >= 1 && span < least ? full.times(span / least) : full;
            boolean atTip = forward >= 1 && full.y() * full.z() > 0;
            boolean atTail =
                    backward >= 1 && full.y() * full.z() > 0 && node.sizes().doubleHeaded();

            // In the arrow's own frame, x runs from the tip back.
            var shaft = new Path2D.Double();
            double start = atTip ? sizes.z() : 0;
            double stop = span - (atTail ? neck * sizes.z() : 0);
            for (Interval dash : LineTracer.dashesOf(node.dashes(), Math.max(1, full.x()), start, stop)) {
                double left = dash.low() == start ? neck * start : dash.low();
                shaft.append(Marks.path(new Rect(left, dash.high(), -sizes.x() / 2, sizes.x() / 2)), false);
            }
            var ends = new Path2D.Double(node.head() == null ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD);
            if (atTip) ends.append(head.getPathIterator(AffineTransform.getScaleInstance(sizes.z(), sizes.y())), false);
            if (atTail)
                ends.append(head.getPathIterator(new AffineTransform(-sizes.z(), 0, 0, -sizes.y(), span, 0)), false);
            var frame = new AffineTransform(
                    way.x() / span, way.y() / span, -way.y() / span, way.x() / span, tip.x(), tip.y());
            DoubleBinaryOperator depth = (x, y) -> projected.shifted(
                    tip.z() + way.z() * ((x - tip.x()) * way.x() + (y - tip.y()) * way.y()) / (span * span));
            // As one shape they leave no seam.
            if (shafts.colorAt(i).equals(heads.colorAt(i)) && node.head() == null) ends.append(shaft, false);
            else areas.add(new Marks.Area(frame.createTransformedShape(shaft), shafts.colorAt(i), depth));
            areas.add(new Marks.Area(frame.createTransformedShape(ends), heads.colorAt(i), depth));
        }
        return new Marks.Areas(areas);
    }

    /** Returns the head's shape with its tip at the origin, 1 long and 1 wide. */
    private static Shape headOf(FlatArrowsNode node, Fonts fonts) {
        if (node.head() == null) return Marks.path(List.of(List.of(Vec2.ORIGIN, new Vec2(1, -0.5), new Vec2(1, 0.5))));
        Shape shape = MarkerOutline.of(node.head(), fonts).shape();
        Rectangle2D box = shape.getBounds2D();
        double width = box.getWidth();
        double height = box.getHeight();
        return new AffineTransform(0, 1 / width, -1 / height, 0, box.getMaxY() / height, -box.getCenterX() / width)
                .createTransformedShape(shape);
    }
}
