package dev.plotwire.internal.algorithms.contours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.scales.Scale;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static List<Point> finite(Points points) {
        return IntStream.range(0, points.size())
                .mapToObj(points::get)
                .filter(at -> !Double.isNaN(at.x()))
                .toList();
    }

    private static double area(MeshData mesh, IntPredicate faces) {
        return IntStream.range(0, mesh.faceCount())
                .filter(faces)
                .mapToObj(mesh::face)
                .mapToDouble(face -> {
                    Point first = mesh.vertices().get(face[0]);
                    return IntStream.range(2, face.length)
                            .mapToDouble(i -> mesh.vertices()
                                            .get(face[i - 1])
                                            .minus(first)
                                            .cross(mesh.vertices().get(face[i]).minus(first))
                                            .length()
                                    / 2)
                            .sum();
                })
                .sum();
    }

    private static Shapes bands(HeightField field, Column levels) {
        return Isobands.of(
                field.points(), levels, false, false, (all, visitor) -> GridCells.visit(field, all, visitor));
    }

    @Test
    void linesPassWhereContourpyPutsThem() {
        // contourpy 1.4.0, contour_generator(x, y, z).lines(2.5). It draws straight through a saddle, and we bend
        // there.
        var field = HeightField.of(Column.of(0, 1, 3), Column.of(0, 2, 3), Matrix.of(new double[][] {
            {0, 1, 3}, {2, 5, 1}, {1, 0, 4}
        }));
        Points lines = Isolines.of(field, Column.of(2.5)).points();
        List<Point> onGridLines = finite(lines).stream()
                .filter(at -> List.of(0.0, 1.0, 3.0).contains(at.x())
                        || List.of(0.0, 2.0, 3.0).contains(at.y()))
                .distinct()
                .toList();
        assertThat(onGridLines)
                .containsExactlyInAnyOrder(
                        new Point(1 / 6.0, 2),
                        new Point(1, 0.75),
                        new Point(2.25, 2),
                        new Point(1, 2.5),
                        new Point(3, 0.5),
                        new Point(2.5, 0),
                        new Point(2.25, 3),
                        new Point(3, 2.5));
    }

    @Test
    void aParaboloidHasOneClosedCirclePerLevelAndRingsOfEqualArea() {
        // Closed forms: x² + y² = c is a circle of radius √c, with an area of π c.
        Column side = Column.linspace(-2, 2, 200);
        var field = HeightField.of(side, side, Matrix.sample(side, side, (x, y) -> x * x + y * y));
        Paths lines = Isolines.of(field, Column.of(1, 2));
        Points points = lines.points();
        assertThat(points.size() - finite(points).size()).isEqualTo(2);
        assertThat(points.get(0))
                .isEqualTo(points.get(IntStream.range(0, points.size())
                                .filter(i -> Double.isNaN(points.x().get(i)))
                                .findFirst()
                                .orElseThrow()
                        - 1));
        for (int i = 0; i < points.size(); i++)
            if (!Double.isNaN(points.x().get(i)))
                assertThat(points.get(i).length()).isCloseTo(Math.sqrt(lines.ownerOf(i) + 1), within(1e-4));
        Shapes rings = bands(field, Column.of(1, 2, 3));
        for (int band : List.of(1, 2))
            assertThat(area(rings.mesh(), face -> rings.faceOwners().get(face) == band))
                    .isCloseTo(Math.PI, within(1e-3));
    }

    @Test
    void bandsTileAnyGridAndLinesEndOnlyAtItsRim() {
        for (int seed = 0; seed < 100; seed++) {
            var random = new SplittableRandom(seed);
            boolean isWhole = seed % 2 == 0;
            var field = HeightField.of(
                    Matrix.generate(6, 8, (row, column) -> isWhole ? random.nextInt(5) : random.nextDouble(4)));
            Column levels = Column.of(0, 1, 2, 3, 4);
            assertThat(area(bands(field, levels).mesh(), face -> true))
                    .as("seed %d", seed)
                    .isCloseTo(35, within(1e-9));
            Points lines = Isolines.of(field, levels).points();
            for (int start = 0, end = 0; end < lines.size(); end++) {
                if (!Double.isNaN(lines.x().get(end))) continue;
                Point last = lines.get(end - 1);
                assertThat(last.equals(lines.get(start)) || last.x() % 7 == 0 || last.y() % 5 == 0)
                        .as("seed %d", seed)
                        .isTrue();
                start = end + 1;
            }
        }
    }

    @Test
    void aGapTakesItsCellsAway() {
        assertThat(area(
                        bands(
                                        HeightField.of(Matrix.generate(
                                                4, 4, (row, column) -> row == 1 && column == 1 ? Double.NaN : 0.5)),
                                        Column.of(0, 1))
                                .mesh(),
                        face -> true))
                .isEqualTo(5);
    }

    @Test
    void levelsAreRoundAndEncloseTheData() {
        assertThat(Levels.around(Column.of(0.12, 0.69), 6, Scale.IDENTITY).toArray())
                .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
        assertThat(Levels.around(Column.of(2, 900), 3, Scale.LOG10).toArray())
                .containsExactly(new double[] {1, 10, 100, 1000}, within(1e-9));
    }

    @Test
    void trianglesAreThoseOfScipyDelaunayAndCellsHoldWhatIsNearest() {
        Points sites = Points.generate(40, 2, i -> new Point(Math.sin(i * i), Math.cos(3 * i)));
        var delaunay = new Delaunay(sites, Scale.IDENTITY, Scale.IDENTITY);
        MeshData mesh = MeshData.of(sites, delaunay.triangles().toArray(int[][]::new));
        // SciPy 1.18.1: the simplices of Delaunay, and the volume of ConvexHull.
        assertThat(mesh.faceCount()).isEqualTo(67);
        assertThat(area(mesh, face -> true)).isCloseTo(3.81652753025213, within(1e-12));
        Shapes cells = delaunay.cells();
        assertThat(cells.mesh().faceCount()).isEqualTo(40);
        for (int face = 0; face < 40; face++) {
            Point site = sites.get((int) cells.faceOwners().get(face));
            for (int corner : cells.mesh().face(face)) {
                Point at = cells.mesh().vertices().get(corner);
                assertThat(finite(sites))
                        .allMatch(other ->
                                other.minus(at).length() > site.minus(at).length() - 1e-9);
            }
        }
    }

    @Test
    void aRegularGridWithRepeatsIsTriangulatedWhole() {
        Points grid = Points.grid(Column.linspace(0, 1, 60), Column.linspace(0, 1, 60));
        var delaunay = new Delaunay(grid.append(grid), Scale.IDENTITY, Scale.IDENTITY);
        assertThat(area(MeshData.of(grid, delaunay.triangles().toArray(int[][]::new)), face -> true))
                .isCloseTo(1, within(1e-9));
        assertThat(area(delaunay.cells().mesh(), face -> true)).isCloseTo(1.1 * 1.1, within(1e-9));
    }

    @Test
    void streamlinesOfARotationAreCirclesThatRunItsWay() {
        Streamlines lines = Streamlines.of(at -> new Point(-at.y(), at.x()), new Point(-1, -2), new Point(1, 2), 2, 20);
        assertThat(lines.middles()).hasSizeGreaterThan(10);
        for (int i = 1; i < lines.points().size(); i++) {
            Point before = lines.points().get(i - 1);
            Point here = lines.points().get(i);
            if (Double.isNaN(before.x() + here.x())) continue;
            assertThat(here.length())
                    .isCloseTo(before.length(), within(1e-5))
                    .isCloseTo(lines.speeds().get(i), within(1e-12));
            assertThat(before.cross(here).z()).isPositive();
        }
    }

    @Test
    void aLinearFieldIsBlendedExactly() {
        Column x = Column.of(0, 1, 3);
        var field = new Bilinear(x, x, Matrix.sample(x, x, (a, b) -> a + 2 * b), Matrix.sample(x, x, (a, b) -> a * b));
        assertThat(field.apply(new Point(2, 0.5))).isEqualTo(new Point(3, 1));
        assertThat(field.apply(new Point(3, 3))).isEqualTo(new Point(9, 9));
        assertThat(field.apply(new Point(3.1, 1)).x()).isNaN();
    }
}
