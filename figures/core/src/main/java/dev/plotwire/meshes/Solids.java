package dev.plotwire.meshes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.transforms.Rotation;
import dev.plotwire.transforms.Transformation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ready-made meshes, with normals and uv. A quality is the number of segments around, from 3 to 1,024. */
public final class Solids {
    private static final int USUAL_QUALITY = 48;
    private static final int MOST_QUALITY = 1024;

    private Solids() {}

    /** Returns a sphere on which a world map has north at +z. */
    public static MeshData sphere(Point center, double radius) {
        return sphere(center, radius, USUAL_QUALITY);
    }

    /** Returns a sphere of some quality. */
    public static MeshData sphere(Point center, double radius, int quality) {
        Column fromSouth = Column.linspace(0, Math.PI, (checked(quality) + 1) / 2 + 1);
        MeshData unit = revolved(
                Points.of(fromSouth.map(a -> a == Math.PI ? 0 : Math.sin(a)), fromSouth.map(a -> -Math.cos(a))),
                quality);
        return unit.withNormals(unit.vertices()).transformed(at(center).withScale(size(radius), radius, radius));
    }

    /** Returns a closed cylinder between the centers of its ends. */
    public static MeshData cylinder(Point from, Point to, double radius) {
        return cylinder(from, to, radius, USUAL_QUALITY);
    }

    /** Returns a closed cylinder of some quality. */
    public static MeshData cylinder(Point from, Point to, double radius, int quality) {
        return along(
                from, to, Column.of(0, size(radius), radius, radius, radius, 0), Column.of(0, 0, 0, 1, 1, 1), quality);
    }

    /** Returns a closed cone from the center of its base to its apex. */
    public static MeshData cone(Point base, Point apex, double radius) {
        return cone(base, apex, radius, USUAL_QUALITY);
    }

    /** Returns a closed cone of some quality. */
    public static MeshData cone(Point base, Point apex, double radius, int quality) {
        return along(base, apex, Column.of(0, size(radius), radius, 0), Column.of(0, 0, 0, 1), quality);
    }

    /** Returns a box between two opposite corners. Its six quads each show a whole texture. */
    public static MeshData box(Point corner, Point opposite) {
        Points square = Points.grid(Column.of(-1, 1), Column.of(-1, 1), Column.of(1.0));
        Rotation upright = new Rotation(1, 0, 0, 1);
        Stream<Rotation> walls = IntStream.range(0, 4).mapToObj(i -> upright.then(Rotation.of(i * Math.PI / 2)));
        return MeshData.join(Stream.concat(walls, Stream.of(Rotation.NONE, new Rotation(1, 0, 0, 0)))
                .map(turn -> square.map(turn::apply)
                        .map(unit -> new Point(
                                end(unit.x(), corner.x(), opposite.x()),
                                end(unit.y(), corner.y(), opposite.y()),
                                end(unit.z(), corner.z(), opposite.z()))))
                .map(side -> MeshData.grid(side, 2))
                .toList());
    }

    /**
     * Turns a profile about the z axis.
     *
     * @param profile (radius, z) from the bottom up. A point that is repeated makes a sharp edge.
     */
    public static MeshData revolved(Points profile, int quality) {
        int around = checked(quality) + 1;
        Points polar = Points.grid(Column.linspace(0, 1, around), Column.generate(profile.size(), i -> i));
        List<int[]> faces = new ArrayList<>();
        for (int ring = 0; ring + 1 < profile.size(); ring++) {
            Point lower = profile.get(ring);
            Point upper = profile.get(ring + 1);
            for (int v = ring * around; v < ring * around + quality && !lower.equals(upper); v++) {
                if (lower.x() == 0) faces.add(new int[] {v, v + around + 1, v + around});
                else if (upper.x() == 0) faces.add(new int[] {v, v + 1, v + around});
                else faces.add(new int[] {v, v + 1, v + around + 1, v + around});
            }
        }
        Points normals = swept(polar, ring -> {
            Point before = profile.get(Math.max(0, ring - 1));
            Point after = profile.get(Math.min(profile.size() - 1, ring + 1));
            return new Point(after.y() - before.y(), before.x() - after.x());
        });
        return MeshData.generate(swept(polar, profile::get), faces.size(), faces::get)
                .withNormals(normals)
                .withUv(polar.map(at -> new Point(at.x(), at.y() / Math.max(1, profile.size() - 1))));
    }

    private static Points swept(Points turnsAndRings, IntFunction<Point> profile) {
        return turnsAndRings.in3d().map(at -> {
            Point point = profile.apply((int) at.y());
            double angle = 2 * Math.PI * (at.x() % 1);
            return new Point(point.x() * Math.cos(angle), point.x() * Math.sin(angle), point.y());
        });
    }

    private static MeshData along(Point from, Point to, Column radii, Column fractions, int quality) {
        var axis = new Point(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
        return revolved(Points.of(radii, fractions.map(f -> f * axis.length())), quality)
                .transformed(at(from).withRotation(Rotation.onto(axis)));
    }

    private static Transformation at(Point point) {
        return Transformation.NONE.withTranslation(point.x(), point.y(), point.z());
    }

    private static double end(double side, double one, double other) {
        return side < 0 ? Math.min(one, other) : Math.max(one, other);
    }

    private static double size(double radius) {
        if (radius >= 0 && Double.isFinite(radius)) return radius;
        throw new IllegalArgumentException(
                "A solid cannot have a radius of " + radius + ". Pass a finite number of 0 or more.");
    }

    private static int checked(int quality) {
        if (quality >= 3 && quality <= MOST_QUALITY) return quality;
        throw new IllegalArgumentException(
                "A quality of " + quality + " is out of range. Pass 3 to " + MOST_QUALITY + ".");
    }
}
