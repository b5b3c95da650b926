package dev.plotwire.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.internal.Edges;
import dev.plotwire.meshes.internal.MeshAccess;
import dev.plotwire.meshes.internal.Triangulation;
import dev.plotwire.plots.Mesh;
import dev.plotwire.protocol.scene.Triangles;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MeshDataTest {
    private static final Point ORIGIN = new Point(0, 0);

    private static Triangles triangles(MeshData mesh) {
        return MeshAccess.PARTS.of(mesh).triangles(true);
    }

    /** It is positive only if the faces look outward. */
    private static double volume(MeshData mesh) {
        Triangles all = triangles(mesh);
        return IntStream.range(0, all.count())
                .mapToDouble(t -> {
                    IntFunction<Vector3d> corner = i -> {
                        Point at = mesh.vertices().get(all.vertexAt(3 * t + i));
                        return new Vector3d(at.x(), at.y(), at.z());
                    };
                    return corner.apply(0).dot(corner.apply(1).cross(corner.apply(2))) / 6;
                })
                .sum();
    }

    private static int edges(MeshData mesh) {
        return Edges.of(triangles(mesh)).length / 2;
    }

    private static double area(List<Point> corners) {
        return IntStream.range(0, corners.size() / 3)
                .mapToDouble(t -> {
                    Point a = corners.get(3 * t);
                    Point b = corners.get(3 * t + 1);
                    Point c = corners.get(3 * t + 2);
                    return Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
                })
                .sum();
    }

    @Test
    void facesOfAnySizeAreFansAndComeBackAsGiven() {
        int[][] faces = {{0, 1, 2}, {0, 1, 2, 3}, {4, 3, 2, 1, 0}, {2, 3, 4}};
        var mesh = MeshData.of(Points.of(Column.linspace(0, 4, 5), Column.linspace(0, 4, 5)), faces);

        assertThat(IntStream.range(0, mesh.faceCount()).mapToObj(mesh::face).toArray(int[][]::new))
                .isDeepEqualTo(faces);
        assertThat(IntStream.range(3, 9).map(triangles(mesh)::vertexAt)).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(IntStream.range(0, 7).map(triangles(mesh)::faceOf)).containsExactly(0, 1, 1, 2, 2, 2, 3);
    }

    @Test
    void solidsAreClosedAndLookOutward() {
        var from = new Point(1, 2, 3);
        var to = new Point(3, 1, 1);
        assertThat(volume(Solids.box(from, to))).isCloseTo(4, within(1e-9));
        assertThat(volume(Solids.sphere(from, 2, 256))).isCloseTo(32 * Math.PI / 3, within(0.02));
        assertThat(volume(Solids.cylinder(from, to, 2, 256))).isCloseTo(12 * Math.PI, within(0.01));
        assertThat(volume(Solids.cone(from, to, 2, 256))).isCloseTo(4 * Math.PI, within(0.01));

        MeshData down = Solids.cylinder(ORIGIN, new Point(0, 0, -1), 1, 8);
        assertThat(down.normals().orElseThrow().get(0).z())
                .as("the first end looks back")
                .isPositive();
    }

    @Test
    void aWireframeHasNoDiagonalAndNoEdgeTwice() {
        Points grid = Points.grid(Column.linspace(0, 1, 4), Column.linspace(0, 1, 3));
        MeshData quads = MeshData.grid(grid, 4);
        Triangles cut = triangles(quads);

        assertThat(edges(quads)).isEqualTo(3 * 3 + 4 * 2);
        assertThat(edges(MeshData.of(grid.pick(3 * cut.count(), cut::vertexAt))))
                .as("unshared triangles")
                .isEqualTo(17 + 6);
        assertThat(edges(Solids.box(ORIGIN, new Point(1, 2, 3)))).isEqualTo(12);
        assertThat(edges(Solids.sphere(ORIGIN, 1, 8)))
                .as("with a seam and poles")
                .isEqualTo(8 * 4 + 8 * 3);
    }

    @Test
    void mergingRenumbersFacesAndKeepsWhatAllHave() {
        MeshData red = Solids.box(ORIGIN, new Point(1, 1, 1)).withColor(Color.of("red"));
        MeshData both = MeshData.join(List.of(red, Solids.sphere(ORIGIN, 1).withColor(Color.WHITE)));

        assertThat(both.face(6)[0]).isEqualTo(24);
        assertThat(both.uv()).isPresent();
        assertThat(both.normals()).isEmpty();
        assertThat(((Colors) new Mesh(both).color.get()).get(23)).isEqualTo(Color.of("red"));
        assertThat(MeshData.join(List.of()).faceCount()).isZero();
    }

    @Test
    void trianglesFillAPolygonWhateverItsShape() {
        Points square = Polygon.rect(0, 4, 0, 4).outline();
        assertThat(area(Triangulation.of(
                        Polygon.of(square, Polygon.rect(1, 2, 1, 3).outline()))))
                .isEqualTo(14);
        assertThat(area(Triangulation.of(Polygon.of(Points.of(Column.of(0, 2, 0, 2), Column.of(0, 2, 2, 0))))))
                .as("crossing itself")
                .isEqualTo(2);
        assertThat(area(Triangulation.of(
                        Polygon.of(Points.of(Column.of(0, 2, Double.NaN, 2, 0), Column.of(0, 0, 1, 2, 0))))))
                .isEqualTo(2);
        assertThat(Triangulation.of(Polygon.rect(1, 1, 0, 0))).isEmpty();

        var random = new Random(4);
        for (int run = 0; run < 100; run++) {
            int count = random.nextInt(3, 40);
            double step = 2 * Math.PI / count;
            Column radii = Column.generate(count, i -> random.nextDouble(0.1, 1));
            Points star = Points.of(
                    Column.generate(count, i -> radii.get(i) * Math.cos(i * step)),
                    Column.generate(count, i -> radii.get(i) * Math.sin(i * step)));
            double expected = IntStream.range(0, count)
                    .mapToDouble(i -> radii.get(i) * radii.get((i + 1) % count) * Math.sin(step) / 2)
                    .sum();
            assertThat(area(Triangulation.of(Polygon.of(star)))).isCloseTo(expected, within(1e-9));
        }
    }
}
