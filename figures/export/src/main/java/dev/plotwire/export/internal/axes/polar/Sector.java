package dev.plotwire.export.internal.axes.polar;

import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.internal.scene.axes.polar.PolarGeometry;
import dev.plotwire.protocol.scene.BlockNode.PolarMapping;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A ring sector, with its angles counter-clockwise on the screen. Twin: {@code Sector.ts}. */
record Sector(Vec2 center, double inner, double outer, double start, double sweep) implements ClipShape {
    static final double TURN = 2 * Math.PI;

    /** Makes the sector as large as fits the room, and centers it there. */
    static Sector fit(PolarMapping mapping, Interval theta, Interval r, Rect room) {
        double start = PolarGeometry.screenAngle(mapping, mapping.direction() > 0 ? theta.low() : theta.high());
        double hole = PolarGeometry.radialFraction(mapping, r, r.low());
        List<Vec2> extremes = new ArrayList<>();
        for (double angle : List.of(start, start + theta.span()))
            for (double radius : List.of(hole, 1.0)) extremes.add(Vec2.ORIGIN.moved(angle, radius));
        for (int i = 0; i < 4; i++) {
            double crossing = (Math.ceil(4 * start / TURN) + i) * TURN / 4;
            if (crossing < start + theta.span()) extremes.add(Vec2.ORIGIN.moved(crossing, 1));
        }
        Rect bounds = theta.span() > 1.5 * Math.PI ? new Rect(-1, 1, -1, 1) : Rect.around(extremes);
        double outer = Math.max(1, Math.min(room.width() / bounds.width(), room.height() / bounds.height()));
        var center = new Vec2(
                room.center().x() - outer * bounds.center().x(),
                room.center().y() - outer * bounds.center().y());
        return new Sector(center, hole * outer, outer, start, theta.span());
    }

    @Override
    public DoubleBinaryOperator distanceOutside(double ratio) {
        Vec2 middle = Vec2.ORIGIN.moved(start + sweep / 2, 1);
        Vec2 opening = Vec2.ORIGIN.moved(sweep / 2, 1);
        return (x, y) -> {
            double dx = x - center.x() * ratio;
            double dy = y - center.y() * ratio;
            double radius = Math.sqrt(dx * dx + dy * dy);
            double outside = Math.max(radius - outer * ratio, inner > 0 ? inner * ratio - radius : -1);
            if (isFullTurn()) return outside;
            double across = Math.abs(middle.x() * dy - middle.y() * dx);
            return Math.max(outside, opening.x() * across - opening.y() * (middle.x() * dx + middle.y() * dy));
        };
    }

    private boolean isFullTurn() {
        return sweep > TURN - 1e-6;
    }

    @Override
    public List<List<Vec2>> outlines() {
        List<Vec2> rim = arc(outer, Math.sqrt(0.8 * outer));
        List<Vec2> hole = new ArrayList<>(inner > 0 ? arc(inner, Math.sqrt(0.8 * inner)) : List.of(center));
        Collections.reverse(hole);
        return isFullTurn() ? List.of(rim, hole) : List.of(Decoration.all(List.of(rim, hole, rim.subList(0, 1))));
    }

    List<Vec2> arc(double radius, double step) {
        int pieces = Math.max(8, (int) Math.ceil(sweep * radius / step));
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> center.moved(start + sweep * i / pieces, radius))
                .toList();
    }
}
