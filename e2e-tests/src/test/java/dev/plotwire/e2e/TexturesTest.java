package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import dev.plotwire.signals.Signal;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class TexturesTest extends BrowserTest {
    private static final Pixels CORNERS =
            Pixels.of(new Color[][] {{Color.of("red"), Color.of("lime")}, {Color.of("blue"), Color.BLACK}});

    private final Axis axis = plainAxis();
    private final MeshData square = MeshData.grid(Points.grid(Column.of(0, 10), Column.of(0, 10)), 2);

    private void assertRow(Tab tab, double y, String... colors) {
        tab.eventually(picture -> {
            for (int i = 0; i < colors.length; i++)
                assertColor(picture, spot(10 * (i + 0.5) / colors.length, y), colors[i]);
        });
    }

    @Test
    void aTextureIsUprightAndWrapsFiltersAndTurnsAsAsked() {
        Mesh mesh = axis.add(new Mesh(square)).color.set(CORNERS);
        Tab tab = open();
        assertColor(tab.picture(), spot(1, 9), "red");
        assertColor(tab.picture(), spot(5, 1), "#000080");

        mesh.interpolate.set(false).uvTransform.set(UvTransform.TURN_LEFT);
        assertRow(tab, 5.1, "lime", "lime", "black", "black");
        mesh.uvTransform.set(new UvTransform(3, 0, -1, 0, 2, 0));
        assertRow(tab, 9, "red", "red", "red", "lime", "lime", "lime");
        mesh.color.set(Sampler.of(CORNERS).withWrap(Wrap.REPEAT, Wrap.MIRRORED_REPEAT));
        assertRow(tab, 9, "blue", "black", "blue", "black", "blue", "black");
        mesh.color.set(Sampler.of(CORNERS).withWrap(Wrap.MIRRORED_REPEAT, Wrap.REPEAT));
        assertRow(tab, 9, "lime", "red", "red", "lime", "lime", "red");

        mesh.color.set(Sampler.of(CORNERS).asPattern());
        tab.eventually(picture -> assertColor(picture, new Picture.Spot(301, 200), "lime"));
        assertColor(tab.picture(), new Picture.Spot(300, 201), "blue");

        Points uvw = square.uv().orElseThrow().in3d().map(at -> new Point(0.2, 0.5, at.x()));
        Signal.batch(() -> mesh.data
                .set(square.withUv(uvw))
                .color
                .set(Sampler.of(CORNERS).withLayers(2))
                .uvTransform
                .reset()
                .interpolate
                .reset());
        assertRow(tab, 5, "red", "#800080", "blue");
    }

    @Test
    void numbersAreBlendedFirstAndThenMapped() {
        Mesh mesh = axis.add(new Mesh(square))
                .color
                .set(of(0, 1, 0, 1))
                .colormap
                .set(Colormap.of(Colors.of("red", "lime", "lime", "blue")));
        Tab tab = open();
        assertColor(tab.picture(), spot(5, 3), "lime");

        mesh.color.set(new double[][] {{0, 1}, {0, Double.NaN}}).nanColor.set("gray");
        assertRow(tab, 9, "red", "lime", "blue");
        assertRow(tab, 1, "red", "red", "gray", "gray");
    }

    @Test
    void aMipmapAveragesWhatIsTooFineAndFollowsWrites() {
        var stripes = Pixels.generate(1500, 1500, (row, column) -> column % 2 == 0 ? Color.BLACK : Color.WHITE);
        Mesh mesh = axis.add(new Mesh(square)).color.set(stripes);
        Tab tab = open();
        assertThat(tab.picture().find("black").area()).isGreaterThan(20_000);

        mesh.color.set(Sampler.of(stripes).withMipmap(4));
        assertRow(tab, 5, Collections.nCopies(37, "#808080").toArray(String[]::new));
        mesh.color.write(150, 750, Pixels.generate(150, 150, (row, column) -> Color.of("red")));
        Picture written =
                tab.eventually(picture -> assertThat(picture.find("red").area()).isPositive());
        assertNear(written.find("red").center(), spot(5.5, 8.5), 1);
    }

    @Test
    void facesHaveTheirOwnColorsAndBrokenOnesSpoilNoOthers() {
        double[][] vertices = {
            {0, 0}, {5, 0}, {5, 10}, {0, 10}, {10, 0}, {10, 5}, {Double.NaN, 10}, {Double.POSITIVE_INFINITY, 1}
        };
        axis.add(new Mesh(vertices, new int[][] {{0, 0, 1}, {0, 1, 2, 3}, {2, 5, 6}, {1, 4, 5}, {2, 5, 7}}))
                .color
                .set(Colors.of("black", "red", "black", "blue", "black"));
        Tab tab = open();

        assertRow(tab, 1, "red", "red", "blue", "blue");
        assertRow(tab, 9, "red", "red", "white", "white");
    }

    @Test
    void aWriteUploadsOnlyItsPart() {
        Column side = Column.linspace(0, 10, 400);
        Mesh mesh = axis.add(new Mesh(MeshData.grid(Points.grid(side, side), 400)))
                .color
                .set(Pixels.generate(400, 400, (row, column) -> Color.of("blue")))
                .fxaa
                .set(false);
        Tab tab = openSpied();
        assertThat((Integer) tab.page.evaluate("spy.uploaded")).isGreaterThan(480_000);
        tab.page.evaluate("spy.uploaded = 0");

        Signal.batch(() -> mesh.color
                .write(198, 0, Pixels.generate(4, 200, (row, column) -> Color.of("red")))
                .data
                .writeVertices(40_200, Points.of(Column.generate(40, i -> Double.NaN), Column.generate(40, i -> 0)))
                .data
                .writeUv(120_000, Points.of(Column.generate(800, i -> 0.1), Column.generate(800, i -> 0.5))));

        Picture picture = tab.eventually(shown -> assertColor(shown, spot(3, 5), "red"));
        assertColor(picture, spot(5.5, side.get(100)), "white");
        assertThat(picture.find(
                                color -> color.red() > 100 && color.green() < 50,
                                0,
                                WIDTH,
                                spot(0, 7.7).y(),
                                spot(0, 7.3).y())
                        .area())
                .isPositive();
        assertThat((Integer) tab.page.evaluate("spy.uploaded")).isBetween(800, 3000);
    }
}
