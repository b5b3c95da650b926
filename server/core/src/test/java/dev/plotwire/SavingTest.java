package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.baking.Bake;
import dev.plotwire.baking.BakedPage;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Label;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Slider;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    @TempDir
    Path folder;

    private static Figure figure() {
        var figure = new Figure(300, 200);
        figure.at(0, 0)
                .add(new Axis())
                .xLimits
                .set(0, 3)
                .add(new Lines(new double[] {1, 2}, new double[] {1, 2}))
                .alpha
                .set(0.5);
        figure.at(0, 1).add(new Axis3()).add(new Mesh(Solids.sphere(new Point(0, 0), 1)));
        return figure;
    }

    private static byte[] bytes(Figure figure, FileFormat format, SaveOptions options) throws IOException {
        var out = new ByteArrayOutputStream();
        Plotwire.save(figure, out, format, options);
        return out.toByteArray();
    }

    private static BufferedImage png(Figure figure, SaveOptions options) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(figure, FileFormat.PNG, options)));
    }

    @Test
    void equalFiguresGiveTheSameBytes() throws IOException {
        for (FileFormat format : FileFormat.values())
            assertThat(bytes(figure(), format, SaveOptions.defaults()))
                    .as("%s", format)
                    .isEqualTo(bytes(figure(), format, SaveOptions.defaults()));
    }

    @Test
    void sizeScaleTransparencyAndOneBlock() throws IOException {
        Figure figure = figure();
        assertThat(png(figure, SaveOptions.defaults()).getRGB(0, 0)).isEqualTo(0xffffffff);
        BufferedImage large =
                png(figure, SaveOptions.defaults().size(700, 500).pixelScale(2).transparent(true));
        assertThat(List.of(large.getWidth(), large.getHeight(), large.getRGB(0, 0)))
                .containsExactly(1400, 1000, 0);
        assertThat(png(figure, SaveOptions.defaults().only(figure.at(0, 0).content()))
                        .getWidth())
                .isBetween(100, 180);
        assertThatThrownBy(() -> png(figure, SaveOptions.defaults().only(new Axis())))
                .hasMessageContaining("not in this figure");
    }

    @Test
    void mistakesAreRefusedBeforeAnyWorkAndAFailureLeavesTheOldFile() throws IOException {
        Figure figure = figure();
        var number = State.of("1");
        var reads = new AtomicInteger();
        figure.title.bind(number.map(text -> "" + reads.incrementAndGet() + Integer.parseInt(text)));
        number.set("none");
        reads.set(0);
        Path old = Files.writeString(folder.resolve("old.png"), "old");

        assertThatThrownBy(() -> Plotwire.save(figure, folder.resolve("a.jpg")))
                .hasMessageContaining(".png, .svg, .pdf or .html");
        assertThatThrownBy(() -> Plotwire.save(figure, folder.resolve("absent/a.png")))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("its folder does not exist");
        assertThatThrownBy(
                        () -> Plotwire.save(figure, old, SaveOptions.defaults().pixelScale(60)))
                .hasMessageContaining("18000 x 12000")
                .hasMessageContaining("16,384");
        assertThatThrownBy(
                        () -> Plotwire.save(figure, old, SaveOptions.defaults().font(old)))
                .hasMessageContaining("no TrueType");
        assertThatThrownBy(() -> Plotwire.record(figure, old, List.of(1), step -> {}))
                .hasMessageContaining(".mp4 or .gif");
        assertThatThrownBy(() -> Bake.of(figure)
                        .vary(Slider.ints(1, 101))
                        .vary(Slider.ints(1, 100))
                        .saveScenes(folder.resolve("a.html")))
                .hasMessageContaining("10100 states");
        assertThatThrownBy(() -> BakedPage.of(new Axis()).layout("A S", "S A")).hasMessageContaining("is no layout");
        assertThat(reads).hasValue(0);

        assertThatThrownBy(() -> Plotwire.save(figure, old)).isInstanceOf(NumberFormatException.class);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.png");
    }

    @Test
    void aBakeStoresEqualDataOnceAndPutsItsParametersBackAfterAFailure() throws IOException {
        Figure figure = figure();
        var axis = (Axis) figure.at(0, 0).content();
        var number = State.of(2);
        var unused = State.of(false);
        axis.add(new Scatter(number.map(n -> Points.of(
                Column.generate(20_000, i -> Math.sin(i)), Column.generate(20_000, i -> n % 2 + 0 * (10 / n))))));
        Bake bake = Bake.of(figure)
                .vary("n", number, IntStream.rangeClosed(1, 20).boxed().toList())
                .vary("unused", unused, List.of(false, true));

        bake.saveScenes(folder.resolve("a.html"));
        bake.savePictures(
                folder.resolve("b"), BakedPage.of(axis, figure.at(0, 1).content()));
        assertThat(Files.size(folder.resolve("a.html")) - bytes(figure, FileFormat.HTML, SaveOptions.defaults()).length)
                .isLessThan(10_000);
        assertThat(folder.resolve("b/pictures").toFile().list()).hasSize(3);
        assertThat(bake.estimatePictures(BakedPage.of()).bytes())
                .isBetween(
                        20L * bytes(figure, FileFormat.PNG, SaveOptions.defaults()).length,
                        80L * bytes(figure, FileFormat.PNG, SaveOptions.defaults()).length);
        assertThat(bake.estimateScenes().states()).isEqualTo(40);

        assertThatThrownBy(
                        () -> Bake.of(figure).vary("n", number, List.of(1, 0)).saveScenes(folder.resolve("c.html")))
                .isInstanceOf(ArithmeticException.class);
        assertThat(List.of(number.get(), unused.get(), axis.yLimits.isSet())).containsExactly(2, false, false);
    }

    @Test
    void charactersWithoutAFontAreListedInOneWarning() throws IOException {
        List<String> lines = new CopyOnWriteArrayList<>();
        var logger = Logger.getLogger("dev.plotwire");
        logger.setFilter(record -> !lines.add(record.getMessage()));
        try {
            Figure figure = figure();
            figure.at(1, 0).add(new Label("a \u0378 \u0379 \u0378"));
            assertThat(bytes(figure, FileFormat.PDF, SaveOptions.defaults())).isNotEmpty();
            assertThat(lines).singleElement().asString().contains("U+0378", "U+0379");
        } finally {
            logger.setFilter(null);
        }
    }
}
