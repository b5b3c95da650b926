package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.internal.MeshAccess;
import dev.plotwire.protocol.scene.Primitive;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartialWritesTest extends SceneOfOneAxis {
    @Test
    void tenVerticesOfAMillionSendUnderAHundredKilobytes() {
        Column side = Column.linspace(0, 1, 1000);
        MeshData sheet = HeightField.of(side, side, Matrix.sample(side, side, (x, y) -> Math.sin(9 * x * y)))
                .mesh();
        Mesh mesh = figure.at(0, 0).add(new Axis3()).add(new Mesh(sheet));
        Points lifted = sheet.vertices().pick(10, i -> 500_500 + i).map(at -> new Point(at.x(), at.y(), 0.5));

        assertThat(bytesOf(() -> mesh.data.writeVertices(500_500, lifted))).isBetween(80L, 100_000L);
        assertThat(mesh.data.get().vertices().get(500_509).z()).isEqualTo(0.5);
        assertThat(((Primitive.MeshNode) layers().get(0).primitive())
                        .triangles()
                        .normals()
                        .x()
                        .get(500_499))
                .as("a neighbor's normal")
                .isNotEqualTo(
                        MeshAccess.PARTS.of(sheet).triangles(true).normals().x().get(500_499));
    }

    @Test
    void uvColorsAndTexelsSendOnlyWhatChanged() {
        Column side = Column.linspace(0, 1, 300);
        Axis axis = figure.at(0, 0).add(new Axis());
        Mesh mesh = axis.add(new Mesh(MeshData.grid(Points.grid(side, side), 300)));
        Heatmap map = axis.add(new Heatmap(side, side, (x, y) -> x * y));
        Pixels black = Pixels.generate(3, 3, (row, column) -> Color.BLACK);

        mesh.color.set(Colors.generate(90_000, i -> Color.WHITE));
        assertThat(bytesOf(() -> mesh.color.write(4090, black.colors()))).isLessThan(1000);
        mesh.color.set(Column.linspace(0, 1, 299 * 299));
        assertThat(bytesOf(() -> mesh.color.write(700, 0.5, 0.6)))
                .as("per face")
                .isLessThan(1000);
        mesh.color.set(Pixels.generate(500, 500, (row, column) -> Color.WHITE));
        assertThat(bytesOf(() -> mesh.color.write(100, 200, black))).isLessThan(6000);
        assertThat(bytesOf(() -> mesh.data.writeUv(5000, Points.of(new Point(0.3, 0.3)))))
                .isLessThan(1000);
        assertThat(bytesOf(() -> map.z.write(10, 20, Matrix.of(new double[][] {{0.1, 0.2}, {0.3, 0.4}}))))
                .isLessThan(4000);

        assertThat(List.of(map.z.get().get(11, 20), map.z.get().get(10, 22)))
                .containsExactly(0.3, side.get(10) * side.get(22));
        Colors texels = (Colors) ((Sampler) mesh.color.get()).texels();
        assertThat(IntStream.range(0, texels.size()).filter(i -> texels.get(i).equals(Color.BLACK)))
                .hasSize(9)
                .contains(50_200, 51_202);
    }

    @Test
    void mistakesAreRefusedAndChangeNothing() {
        Axis axis = figure.at(0, 0).add(new Axis());
        Mesh mesh =
                axis.add(new Mesh(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}, new int[][] {{0, 1, 2}, {2, 3, 0}}));
        Heatmap map = axis.add(new Heatmap(new double[][] {{1, 2, 3}, {4, 5, 6}}));
        Scatter dots = axis.add(new Scatter(of(1, 2), of(1, 2)));

        assertRefused("Mesh.color is a texture, but the mesh has no uv", () -> mesh.color.set(new double[][] {{1}}));
        assertRefused("Mesh.color has 3 values for 4 vertices and 2 faces", () -> mesh.color.set(of(1, 2, 3)));
        assertRefused(
                "Mesh.color: Row 1 has 1 values, but row 0 has 2", () -> mesh.color.set(new double[][] {{1, 2}, {3}}));
        assertRefused(
                "Mesh.data: Cannot write 2 values from index 3 on: there are 4",
                () -> mesh.data.writeVertices(3, dots.points.get()));
        assertRefused("Mesh.data: The mesh has no uv", () -> mesh.data.writeUv(0, dots.points.get()));
        assertRefused("Mesh.color: This write needs a number per element", () -> mesh.color.write(0, 1.0));
        assertRefused("Scatter.color cannot be a texture", () -> dots.color.set(map.z.get()));
        assertRefused("Scatter.rotation has 3 values for 2 points", () -> dots.rotation.set(1, 2, 3));
        assertRefused("Heatmap.z: Cannot write 2 rows of 3 at row 1, column 0", () -> map.z.write(1, 0, map.z.get()));
        assertRefused(
                "Heatmap.x has 2 values for 3 columns. Pass 3 centers or 4 edges", () -> map.x.set(Column.of(1, 2)));
        assertRefused("Heatmap.y has 1.0 at index 2", () -> map.y.set(Column.of(0, 2, 1)));
        assertRefused("Mesh.model: This Matrix[2 rows, 3 columns] is no model", () -> mesh.model.set(map.z.get()));
        assertRefused(
                "Mesh.clipPlanes: 9 are too many",
                () -> mesh.clipPlanes.set(Collections.nCopies(9, new Plane(new Point(0, 0), new Point(1, 0)))));
        assertRefused(
                "Arrows.vectors: A Matrix[1 rows, 1 columns] does not suit 2 x values",
                () -> new Arrows(of(1, 2), of(1), new double[1][1], new double[1][2]));

        mesh.color.set(of(1, 2));
        assertRefused("one per vertex, as colorPer says", () -> mesh.colorPer.set(ColorPer.VERTEX));
    }
}
