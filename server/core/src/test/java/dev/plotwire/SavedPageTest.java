package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.baking.Bake;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.series.Band;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.TickFormat;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedPageTest {
    private static final int BUDGET = 100_000;
    private static final Logger LOGGER = Logger.getLogger("dev.plotwire");

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    @BeforeEach
    void listen() {
        LOGGER.setFilter(record -> !warnings.add(record.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOGGER.setFilter(null);
    }

    private static int sizeOf(Figure figure) {
        return Plotwire.htmlFragment(figure, SaveOptions.defaults().maxHtmlBytes(BUDGET))
                .length();
    }

    private Column noise(int count) {
        return Column.generate(count, i -> random.nextDouble());
    }

    private Points cloud(int count) {
        return Points.of(noise(count), noise(count), noise(count));
    }

    private Pixels picture(int side) {
        return Pixels.generate(
                side, side, (row, column) -> Color.rgb(random.nextInt(256), random.nextInt(256), random.nextInt(256)));
    }

    @Test
    void everyPrimitiveKeepsToMaxHtmlBytes() {
        int empty = sizeOf(new Figure());
        Map<String, Figure> figures = new LinkedHashMap<>();
        BiConsumer<String, Plot<?>> add = (name, plot) -> figures.put(name, Figure.of(plot));
        MeshData rough = HeightField.of(
                        Column.linspace(0, 1, 300), Column.linspace(0, 1, 300), Matrix.of(noise(90_000), 300))
                .mesh();
        add.accept("volume", new Volume(new Voxels(noise(1 << 20), 128, 128, 64)));
        add.accept("thin volume", new Volume(new Voxels(noise(1 << 19), 512, 512, 2)));
        add.accept("heatmap", new Heatmap(Matrix.of(noise(250_000), 500)));
        add.accept("one row", new Heatmap(Matrix.of(noise(250_000), 250_000)));
        add.accept("image", new Image(picture(500)));
        add.accept("markers", new Scatter(cloud(50_000)));
        add.accept("picture marker", new Scatter(cloud(3)).marker.set(Marker.of(picture(256))));
        add.accept("line", new Lines(cloud(50_000)));
        add.accept("segments", new LineSegments(cloud(50_000)));
        add.accept("arrows", new Arrows(cloud(50_000), cloud(50_000)));
        add.accept(
                "flat arrows",
                new Arrows(Points.of(noise(50_000), noise(50_000)), Points.of(noise(50_000), noise(50_000))));
        add.accept("mesh", new Mesh(rough));
        add.accept("texture", new Mesh(Solids.sphere(new Point(0, 0, 0), 1)).color.set(Sampler.of(picture(500))));
        add.accept("copies", new MeshScatter(cloud(50_000)));
        add.accept("copied mesh", new MeshScatter(cloud(3)).marker.set(rough));
        add.accept(
                "texts",
                new Text(
                        cloud(4000),
                        Stream.generate(() -> new BigInteger(800, random).toString(36))
                                .limit(4000)
                                .toArray(String[]::new)));
        var crowded = new Figure();
        Axis axis = crowded.at(0, 0).add(new Axis());
        for (int i = 0; i < 40; i++) axis.add(new Scatter(noise(4000), noise(4000)));
        figures.put("many plots", crowded);

        figures.forEach((name, figure) -> {
            warnings.clear();
            // Base64 takes four letters for three bytes.
            assertThat(sizeOf(figure) - empty).as(name).isBetween(BUDGET / 20, BUDGET * 4 / 3 + 10_000);
            // So many long texts also overlap.
            if (name.equals("texts")) warnings.removeIf(warning -> warning.startsWith("Text: its text"));
            assertThat(warnings).as(name).singleElement().asString().contains("holds a part of them");
        });
    }

    @Test
    void aLimitThatCannotBeKeptIsReported() {
        Plotwire.htmlFragment(
                Figure.of(new Scatter(noise(50), noise(50))),
                SaveOptions.defaults().maxHtmlBytes(100));
        assertThat(warnings).singleElement().asString().contains("cannot be thinned out any further");
    }

    @Test
    void oneWarningListsTheFunctionsThatStayBehind() throws IOException {
        var figure = new Figure();
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new BarPlot(Points.of(noise(3), noise(3)))).inspectorLabel.set(event -> "bar " + event.index());
        sizeOf(figure);
        assertThat(warnings).isEmpty();

        axis.xTickFormat.set(TickFormat.using(value -> "at " + value));
        axis.add(new Scatter(noise(100), noise(100)))
                .label
                .set("wordy")
                .inspectorLabel
                .set(event -> event.index() + "x".repeat(1000));
        axis.add(new Scatter(noise(3), noise(3)))
                .label
                .set("faulty")
                .inspectorLabel
                .set(event -> List.of("only").get(event.index()));
        axis.add(new Band(new Intervals(Column.linspace(0, 1, 100), noise(100), noise(100))))
                .inspectorLabel
                .set(event -> event.index() + "x".repeat(1000));
        axis.add(new Lines(noise(2), noise(2)))
                .inspectorHover
                .set(event -> true)
                .onClick(event -> {});
        sizeOf(figure);
        Bake.of(figure)
                .vary("n", State.of(1), List.of(1, 2))
                .options(SaveOptions.defaults().maxHtmlBytes(BUDGET))
                .saveScenes(folder.resolve("a.html"));
        Plotwire.save(figure, folder.resolve("a.png"));

        assertThat(warnings)
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning)
                        .contains(
                                "take the place of an axis's tick functions",
                                "Scatter \"wordy\" shows its values in the place of its inspectorLabel, since texts may take 50,000 bytes",
                                "Band shows no tooltips",
                                "Some tooltips of Scatter \"faulty\" could not be made (IndexOutOfBoundsException",
                                "inspectorHover of Lines",
                                "Listeners do not run")
                        .doesNotContain("BarPlot"));
    }
}
