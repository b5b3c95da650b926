package dev.plotwire.graphs;

import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.plots.Marker;
import java.util.HashMap;
import java.util.Map;

/** The radii of the built-in markers, for ending edges at a node's outline. */
final class MarkerOutlines {
    static final Marker DART =
            Marker.of(Polygon.of(Points.of(new double[][] {{0.3375, 0}, {-0.3375, 0.3}, {-0.15, 0}, {-0.3375, -0.3}})));

    private static final Map<Marker, Double> DIAMETERS = new HashMap<>();

    static {
        put(1, Marker.FULL_CIRCLE, Marker.FULL_RECT);
        put(0.675, DART, Marker.DART);
        put(0.893, Marker.RECT, Marker.DIAMOND, Marker.H_LINE, Marker.V_LINE);
        put(0.7275, Marker.UP_TRIANGLE, Marker.DOWN_TRIANGLE, Marker.LEFT_TRIANGLE, Marker.RIGHT_TRIANGLE);
        put(0.9, Marker.STAR4, Marker.STAR5, Marker.STAR6, Marker.STAR8);
        put(0.75, Marker.CROSS, Marker.X_CROSS, Marker.PENTAGON, Marker.HEXAGON, Marker.OCTAGON);
    }

    private MarkerOutlines() {}

    static double radius(Marker marker, double size) {
        return DIAMETERS.getOrDefault(marker, 0.705) * size / 2;
    }

    private static void put(double diameter, Marker... markers) {
        for (Marker marker : markers) DIAMETERS.put(marker, diameter);
    }
}
