package dev.plotwire.primitives.internal;

import dev.plotwire.plots.Marker;
import dev.plotwire.protocol.scene.Primitive;
import java.util.ArrayList;
import java.util.List;

/** The outline of each marker, for a size of 1. */
final class MarkerShapes {
    private static final double QUARTER = Math.PI / 2;
    private static final double[] TRIANGLE = {0, 0.485, -0.364, -0.243, 0.364, -0.243};
    private static final double[] CROSS_ARM = {0.375, -0.1245, 0.375, 0.1245, 0.1245, 0.1245};

    private MarkerShapes() {}

    static Primitive.MarkerShape of(Marker marker) {
        return switch (marker) {
            case CIRCLE -> new Primitive.MarkerShape(List.of(0.0, 0.0), 0.3525);
            case RECT -> repeated(4, QUARTER / 2, 0, 0.4465);
            case DIAMOND -> repeated(4, 0, 0, 0.4465);
            case CROSS -> repeated(4, 0, CROSS_ARM);
            case X_CROSS -> repeated(4, QUARTER / 2, CROSS_ARM);
            case UP_TRIANGLE -> repeated(1, 0, TRIANGLE);
            case LEFT_TRIANGLE -> repeated(1, QUARTER, TRIANGLE);
            case DOWN_TRIANGLE -> repeated(1, 2 * QUARTER, TRIANGLE);
            case RIGHT_TRIANGLE -> repeated(1, 3 * QUARTER, TRIANGLE);
            case PENTAGON -> repeated(5, 0, 0, 0.375);
            case HEXAGON -> repeated(6, 0, 0, 0.375);
            case STAR5 -> star(5);
        };
    }

    private static Primitive.MarkerShape star(int points) {
        double half = Math.PI / points;
        return repeated(points, 0, 0, 0.45, -0.21 * Math.sin(half), 0.21 * Math.cos(half));
    }

    /** Repeats some corners evenly around the center, after turning them. */
    private static Primitive.MarkerShape repeated(int times, double turn, double... corners) {
        List<Double> all = new ArrayList<>();
        for (int copy = 0; copy < times; copy++) {
            double angle = turn + 2 * Math.PI * copy / times;
            for (int i = 0; i < corners.length; i += 2) {
                all.add(corners[i] * Math.cos(angle) - corners[i + 1] * Math.sin(angle));
                all.add(corners[i] * Math.sin(angle) + corners[i + 1] * Math.cos(angle));
            }
        }
        return new Primitive.MarkerShape(List.copyOf(all), 0);
    }
}
