package dev.plotwire.plots;

import static java.lang.Math.PI;

import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.internal.Triangulation;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.scene.MarkerShape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shape of a marker. The named ones are smaller than the marker size, so that they all look about as heavy. */
public final class Marker {
    private static final int MOST_CORNERS = 1024;
    private static final int MOST_PIXELS = 1 << 20;
    private static final double[] TRIANGLE = {0, 0.485, -0.364, -0.243, 0.364, -0.243};
    private static final double[] CROSS_ARM = {0.375, -0.1245, 0.375, 0.1245, 0.1245, 0.1245};
    private static final double[] BAR_END = {0.3155, -0.063, 0.3155, 0.063};

    /** A circle whose diameter is 0.705 of the size. */
    public static final Marker CIRCLE = disc(0.3525);

    /** A square. */
    public static final Marker RECT = repeated(4, PI / 4, 0, 0.4465);

    /** A square on its corner. */
    public static final Marker DIAMOND = repeated(4, 0, 0, 0.4465);

    /** A plus sign. */
    public static final Marker CROSS = repeated(4, 0, CROSS_ARM);

    /** A diagonal cross. */
    public static final Marker X_CROSS = repeated(4, PI / 4, CROSS_ARM);

    /** A triangle that points up. */
    public static final Marker UP_TRIANGLE = repeated(1, 0, TRIANGLE);

    /** A triangle that points left. */
    public static final Marker LEFT_TRIANGLE = repeated(1, PI / 2, TRIANGLE);

    /** A triangle that points down. */
    public static final Marker DOWN_TRIANGLE = repeated(1, PI, TRIANGLE);

    /** A triangle that points right. */
    public static final Marker RIGHT_TRIANGLE = repeated(1, -PI / 2, TRIANGLE);

    /** A regular polygon of 5 sides. */
    public static final Marker PENTAGON = repeated(5, 0, 0, 0.375);

    /** A regular polygon of 6 sides. */
    public static final Marker HEXAGON = repeated(6, 0, 0, 0.375);

    /** A regular polygon of 8 sides. */
    public static final Marker OCTAGON = repeated(8, 0, 0, 0.375);

    /** A star of 4 points. */
    public static final Marker STAR4 = star(4);

    /** A star of 5 points. */
    public static final Marker STAR5 = star(5);

    /** A star of 6 points. */
    public static final Marker STAR6 = star(6);

    /** A star of 8 points. */
    public static final Marker STAR8 = star(8);

    /** A horizontal stroke. */
    public static final Marker H_LINE = repeated(2, 0, BAR_END);

    /** A vertical stroke. */
    public static final Marker V_LINE = repeated(2, PI / 2, BAR_END);

    /** A notched arrowhead that points up. */
    public static final Marker DART = repeated(1, 0, 0, 0.3375, -0.3, -0.3375, 0, -0.15, 0.3, -0.3375);

    /** A circle whose diameter is the whole size. */
    public static final Marker FULL_CIRCLE = disc(0.5);

    /** A square whose side is the whole size. */
    public static final Marker FULL_RECT = repeated(2, 0, 0.5, -0.5, 0.5, 0.5);

    static {
        PlotAccess.SHAPE.install(marker -> marker.shape);
    }

    private final MarkerShape shape;

    private Marker(MarkerShape shape) {
        this.shape = shape;
    }

    /** Returns a character, such as "★" or "α", with the marker size as its font size. */
    public static Marker of(String character) {
        if (!character.matches("\\X") || character.isBlank())
            throw new IllegalArgumentException(
                    "\"" + character + "\" is no marker. Pass one visible character, or draw a Text.");
        return new Marker(new MarkerShape.GlyphShape(character));
    }

    /** Returns a polygon of 3 to 1,024 corners around the origin, in which 1 is the marker size. */
    public static Marker of(Polygon polygon) {
        List<List<Double>> rings = polygon.rings().stream()
                .map(ring -> IntStream.of(Triangulation.cornerIndices(ring))
                        .boxed()
                        .flatMap(i -> Stream.of(ring.x().get(i), ring.y().get(i)))
                        .toList())
                .toList();
        int corners = rings.stream().mapToInt(List::size).sum() / 2;
        if (rings.get(0).size() < 6 || corners > MOST_CORNERS)
            throw new IllegalArgumentException(
                    "A marker cannot have " + corners + " corners. Pass 3 to " + MOST_CORNERS + " finite ones.");
        return new Marker(new MarkerShape.PolygonShape(rings, 0));
    }

    /** Returns a picture of up to a million pixels, in its own colors, with the marker size as its longer side. */
    public static Marker of(Pixels picture) {
        if (picture.colors().size() == 0 || picture.colors().size() > MOST_PIXELS)
            throw new IllegalArgumentException(picture + " is no marker. Pass 1 to 1,024 x 1,024 pixels.");
        return new Marker(new MarkerShape.PictureShape(ColorAccess.PACKED.of(picture.colors()), picture.columns()));
    }

    private static Marker disc(double radius) {
        return new Marker(new MarkerShape.PolygonShape(List.of(List.of(0.0, 0.0)), radius));
    }

    private static Marker star(int points) {
        return repeated(points, 0, 0, 0.45, -0.21 * Math.sin(PI / points), 0.21 * Math.cos(PI / points));
    }

    /** Repeats some corners evenly around the center, after turning them. */
    private static Marker repeated(int times, double turn, double... corners) {
        List<Double> all = new ArrayList<>();
        for (int copy = 0; copy < times; copy++) {
            double angle = turn + 2 * PI * copy / times;
            for (int i = 0; i < corners.length; i += 2) {
                all.add(corners[i] * Math.cos(angle) - corners[i + 1] * Math.sin(angle));
                all.add(corners[i] * Math.sin(angle) + corners[i + 1] * Math.cos(angle));
            }
        }
        return new Marker(new MarkerShape.PolygonShape(List.of(List.copyOf(all)), 0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Marker that && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }
}
