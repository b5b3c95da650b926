package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.scales.Scale;
import java.util.ArrayList;
import java.util.List;

/** Places the labels of contour lines: one on each that is long enough, clear of the others and of the edge. */
public record LineLabels(Paths places, Points directions) {
    private static final double SHORTEST_LINE = 0.2;
    private static final double CLEARANCE = 0.07;
    private static final double EDGE = 0.04;
    private static final double[] TRIED_SHARES = {0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6};

    public static LineLabels on(Paths lines, Scale xScale, Scale yScale) {
        Points points = lines.points();
        Points unit = Points.of(toUnit(points.x(), xScale), toUnit(points.y(), yScale));
        var places = new Paths.Builder(points);
        var directions = new Paths.Builder(Points.NONE);
        List<Point> taken = new ArrayList<>();
        double length = 0;
        for (int start = 0, end = 0; end < points.size(); end++) {
            if (!Double.isNaN(points.x().get(end))) {
                if (end > start)
                    length += unit.get(end).minus(unit.get(end - 1)).length();
                continue;
            }
            for (int tried = 0; length > SHORTEST_LINE && tried < TRIED_SHARES.length; tried++) {
                int at = start + (int) (TRIED_SHARES[tried] * (end - 1 - start));
                Point middle = unit.get(at).plus(unit.get(at + 1)).times(0.5);
                if (Math.max(Math.abs(middle.x() - 0.5), Math.abs(middle.y() - 0.5)) > 0.5 - EDGE
                        || taken.stream().anyMatch(other -> other.minus(middle).length() < CLEARANCE)) continue;
                taken.add(middle);
                Point place = points.get(at).plus(points.get(at + 1)).times(0.5);
                Point way = points.get(Math.min(end - 1, at + 2)).minus(points.get(Math.max(start, at - 1)));
                places.add(lines.ownerOf(at), place.x(), place.y());
                directions.add(0, way.x(), way.y());
                break;
            }
            start = end + 1;
            length = 0;
        }
        return new LineLabels(places.build(), directions.build().points());
    }

    private static Column toUnit(Column values, Scale scale) {
        Column scaled = Samples.scaled(values, scale);
        Extremes range = scaled.extremes();
        return scaled.map(
                value -> range.max() > range.min() ? (value - range.min()) / (range.max() - range.min()) : 0.5);
    }
}
