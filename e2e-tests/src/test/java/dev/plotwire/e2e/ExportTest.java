package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import dev.plotwire.LiveFigure;
import dev.plotwire.Plotwire;
import dev.plotwire.baking.Bake;
import dev.plotwire.baking.BakedPage;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.VideoOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.BakeSine;
import dev.plotwire.gallery.examples.internal.MeshSphereUv;
import dev.plotwire.gallery.internal.Gallery;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.distributions.Violin;
import dev.plotwire.programs.Programs;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Toggle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExportTest extends BrowserTest {
    private static final String MARKUP = "</script><b>&";
    private static final SaveOptions AS_TAB = SaveOptions.defaults().size(WIDTH, HEIGHT);

    @TempDir
    Path folder;

    private Path saved(Figure shown, String name, SaveOptions options) throws IOException {
        Plotwire.save(shown, folder.resolve(name), options);
        return folder.resolve(name);
    }

    /** Fails on any request but for a file. */
    private Tab offline(Tab tab, URI address) {
        tab.page.onRequest(request -> {
            if (!request.url().matches("(?s)(file|data):.*")) tab.complaints.add("requested " + request.url());
        });
        return tab.visit(address);
    }

    @Test
    void theComparisonCatchesPlantedFaultsInEveryFormat() throws IOException {
        Map<String, Consumer<Axis>> faults = Map.of(
                "no grid", axis -> axis.xGridVisible.set(false),
                "no minor grid", axis -> axis.yMinorGridVisible.set(false),
                "no ticks", axis -> axis.yTicksVisible.set(false),
                "a shifted tick", axis -> axis.xTicks.set(Ticks.labeled(of(1, 5.04, 9), "1", "5", "9")),
                "a lost label", axis -> axis.xTicks.set(Ticks.labeled(of(1, 5, 9), "1", "", "9")),
                "a wrong digit", axis -> axis.xTicks.set(Ticks.labeled(of(1, 5, 9), "1", "7", "9")),
                "a shifted line", axis -> axis.plots().get(0).translate(0.05, 0, 0),
                "a wrong color", axis -> ((Scatter) axis.plots().get(1)).color.set("#d55e00"));
        figure.at(0, 0).add(sample());
        Picture browser = open().picture();
        Picture.of(figure, AS_TAB).assertAlike(browser, Picture.ALIKE, "unplanted");
        Picture.ofPdf(saved(figure, "a.pdf", AS_TAB)).assertAlike(browser, Picture.ROUGHLY_ALIKE, "unplanted-pdf");
        Tab viewer = newTab(WIDTH, HEIGHT, 1);
        svgIn(viewer, figure, "unplanted.svg").assertAlike(browser, Picture.ROUGHLY_ALIKE, "unplanted-svg");

        for (var fault : faults.entrySet()) {
            var faulty = new Figure();
            fault.getValue().accept(faulty.at(0, 0).add(sample()));
            Picture png = Picture.of(faulty, AS_TAB);
            Picture pdf = Picture.ofPdf(saved(faulty, "a.pdf", AS_TAB));
            Picture svg = svgIn(viewer, faulty, fault.getKey().replace(' ', '-') + ".svg");
            assertThatThrownBy(() -> svg.assertAlike(browser, Picture.ROUGHLY_ALIKE, "planted"), fault.getKey())
                    .isInstanceOf(AssertionError.class);
            assertThatThrownBy(() -> png.assertAlike(browser, Picture.ALIKE, "planted"), fault.getKey())
                    .isInstanceOf(AssertionError.class);
            assertThatThrownBy(() -> pdf.assertAlike(browser, Picture.ROUGHLY_ALIKE, "planted"), fault.getKey())
                    .isInstanceOf(AssertionError.class);
        }
    }

    private Picture svgIn(Tab tab, Figure shown, String name) throws IOException {
        tab.visit(saved(shown, name, AS_TAB).toUri()).page.evaluate("document.fonts.ready.then(() => {})");
        return tab.screenshot();
    }

    private static Axis sample() {
        Axis axis = new Axis()
                .xLimits
                .set(0, 10)
                .yLimits
                .set(0, 10)
                .xTicks
                .set(Ticks.at(1, 5, 9))
                .yMinorGridVisible
                .set(true);
        axis.add(new Lines(of(1, 5, 9), of(1, 8, 3))).color.set("#0072b2");
        axis.add(new Scatter(of(7), of(8))).color.set("#e69f00").markerSize.set(14);
        return axis;
    }

    @Test
    void labelsThatWereTurnedOrMovedAreAlikeInTheBrowser() throws IOException {
        Axis bars = figure.at(0, 0).add(new Axis());
        bars.add(new BarPlot(Column.linspace(1, 8, 8), Column.linspace(1_234_560, 1_234_567, 8)))
                .labelsVisible
                .set(true);
        figure.at(0, 1).add(new Axis()).add(new Pie(of(50, 30, 1, 1, 1)));
        Picture.of(figure, AS_TAB).assertAlike(open().picture(), Picture.ALIKE, "fitted-labels");
    }

    @Test
    void cellsAndViolinsThatReachZeroAreAlikeInTheBrowser() throws IOException {
        Axis axis = figure.at(0, 0).add(new Axis()).yScale.set(Scale.LOG10);
        axis.add(new Heatmap(Column.of(0, 1), Column.of(-1, 1, 10, 100), Matrix.of(Column.of(1, 2, 3), 1)));
        axis.add(new Violin(of(2, 2, 2, 2), of(0, 5, 8, 20)));
        Picture.of(figure, AS_TAB).assertAlike(open().picture(), Picture.ALIKE, "cells-to-the-edge");
    }

    @TestFactory
    Stream<DynamicTest> svgAndPdfShowWhatThePngDoes() {
        Tab tab = newTab(WIDTH, HEIGHT, 1);
        return Gallery.exhibits().stream()
                .filter(each -> List.of("styles", "cells-and-polygons", "polar-sector", "graph-edges", "arrows-3d")
                        .contains(each.name()))
                .map(exhibit -> DynamicTest.dynamicTest(exhibit.name(), () -> {
                    Figure shown = exhibit.create().figure();
                    SaveOptions options = SaveOptions.defaults().size(900, 640).embeddedScale(2);
                    Picture png = Picture.of(shown, options);
                    tab.page.setViewportSize(900, 640);
                    tab.visit(saved(shown, "a.svg", options).toUri())
                            .page
                            .evaluate("document.fonts.ready.then(() => {})");
                    assertThat(tab.page.evaluate("[...document.fonts].map(font => font.status)"))
                            .asInstanceOf(InstanceOfAssertFactories.LIST)
                            .containsOnly("loaded");
                    tab.screenshot().assertAlike(png, Picture.ROUGHLY_ALIKE, exhibit.name() + "-svg");
                    Picture.ofPdf(saved(shown, "a.pdf", options))
                            .assertAlike(png, Picture.ROUGHLY_ALIKE, exhibit.name() + "-pdf");
                }));
    }

    @Test
    void flatPlotsAreShapesAndMarkupStaysSelectableText() throws IOException {
        Axis axis = plainAxis().title.set(MARKUP + " αβ");
        axis.add(new Lines(of(1, 5), of(1, 8)));
        axis.add(new Poly(Polygon.circle(new Point(5, 5), 1)));
        axis.add(new Heatmap(new double[][] {{1, 2}, {3, 4}}));
        Tab tab = open(saved(figure, "a.svg", AS_TAB).toUri());
        assertThat(tab.page.locator("text").allTextContents()).contains(MARKUP + " αβ", "10");
        assertThat(tab.page.locator("image, b").count()).isZero();

        String pdf = saved(figure, "a.pdf", AS_TAB).toString();
        assertThat(Programs.run("pdftotext", "-enc", "UTF-8", pdf, "-")).contains(MARKUP + " αβ");
        assertThat(Programs.run("pdffonts", pdf).lines().skip(2))
                .hasSize(2)
                .allMatch(font -> font.contains("yes yes yes"));
        assertThat(Programs.run("pdfimages", "-list", pdf).lines()).hasSize(2);

        axis.add(new Scatter(Points.grid(Column.linspace(0, 10, 300), Column.linspace(0, 10, 300))));
        assertThat(Files.readString(saved(figure, "a.svg", AS_TAB)))
                .containsOnlyOnce("<image")
                .hasSizeLessThan(500_000);
    }

    @Test
    void aSavedPageZoomsTurnsHoversTogglesAndScalesWithNoServer() throws IOException {
        Axis axis = plainAxis().title.set(MARKUP);
        axis.add(new Scatter(of(5), of(5)))
                .color
                .set("red")
                .markerSize
                .set(30)
                .label
                .set("Dot")
                .inspectorLabel
                .set(event -> "from Java")
                .onDrag(drag -> {});
        axis.add(new Legend());
        figure.at(0, 1)
                .add(new Axis3())
                .add(new Scatter(of(0, 1), of(0, 1), of(0, 1)))
                .color
                .set("blue");
        figure.at(1, 0).add(Slider.ints(0, 9));
        Tab tab = offline(
                newTab(WIDTH, HEIGHT, 1), saved(figure, "a.html", AS_TAB).toUri());
        Picture still = tab.picture();

        assertThat(tab.page.title()).isEqualTo(MARKUP);
        assertThat(tab.page.locator("input").isDisabled()).isTrue();
        assertThat(tab.page.locator(".widget").getAttribute("title")).contains("Bake");
        tab.point(spot(5, 5));
        tab.page.getByText("from Java").waitFor();
        tab.drag(spot(5, 5), spot(2, 5));
        tab.eventually(picture -> assertColor(picture, spot(2, 5), "red"));
        tab.awaitValue(
                () -> tab.page
                        .getByRole(AriaRole.IMG)
                        .first()
                        .getAttribute("aria-label")
                        .contains("x from 3 to 13"),
                true);
        tab.drag(new Picture.Spot(450, 200), new Picture.Spot(500, 220));
        tab.eventually(picture -> assertThat(picture.pixelsDifferentFrom(still, 330, WIDTH, 0, HEIGHT))
                .isGreaterThan(500));
        tab.click(still.find(color -> color.equals(Color.of("red")), 0, WIDTH, 0, 100)
                .center());
        tab.eventually(picture -> assertColor(picture, spot(2, 5), "white"));

        tab.page.reload();
        tab.page.setViewportSize(2 * WIDTH, 2 * HEIGHT);
        Picture.Spot doubled =
                new Picture.Spot(2 * spot(5, 5).x(), 2 * spot(5, 5).y());
        tab.eventually(picture -> assertColor(picture, doubled.plus(17, 0), "red"));
        tab.point(doubled);
        tab.page.getByText("from Java").waitFor();
    }

    @Test
    void fragmentsShareAPageAndLargeDataAreThinnedWithANotice() throws IOException {
        Column x = Column.linspace(0, 10, 400_000);
        Axis axis = plainAxis();
        axis.add(new Heatmap(Matrix.generate(400, 400, (row, column) -> column < 200 ? 0 : 1)))
                .colormap
                .set(Colormap.of(Colors.of("white", "yellow")))
                .x
                .set(Column.linspace(0, 10, 400))
                .y
                .set(Column.linspace(0, 10, 400));
        axis.add(new Mesh(MeshData.grid(Points.grid(Column.linspace(1, 3, 300), Column.linspace(6, 8, 300)), 300)))
                .color
                .set("blue");
        axis.add(new Lines(Points.of(x, Column.generate(x.size(), i -> i == 300_001 ? 9 : 1))))
                .color
                .set("red")
                .lineWidth
                .set(3);
        String thinned = Plotwire.htmlFragment(figure, AS_TAB.maxHtmlBytes(500_000));
        Axis other = figure.at(0, 1).add(new Axis()).backgroundColor.set("lime");
        Path page = Files.writeString(
                folder.resolve("two.html"),
                "<!doctype html><body style=margin:0>" + thinned + Plotwire.htmlFragment(figure, AS_TAB.only(other)));
        figure.grid().deleteCol(1);

        Tab tab = offline(newTab(WIDTH, 2 * HEIGHT, 1), page.toUri());
        tab.awaitValue(tab.page.locator("plotwire-figure[state=ready]")::count, 2);
        Picture picture = tab.screenshot();
        assertThat(thinned).hasSizeLessThan(1_300_000);
        assertThat(tab.notice().allTextContents()).containsExactly("The data were thinned out to fit this file.", "");
        Map.of(
                        spot(7.5, 7),
                        "red",
                        spot(2, 7),
                        "blue",
                        spot(6, 5),
                        "yellow",
                        spot(4, 5),
                        "white",
                        new Picture.Spot(150, HEIGHT + 150),
                        "lime")
                .forEach((spot, color) -> assertColor(picture, spot, Color.of(color), 40));
    }

    @Test
    void theToolbarSavesTheCurrentViewInEveryFormat() throws IOException {
        plainAxis().add(new Scatter(of(5), of(5))).color.set("red").markerSize.set(30);
        figure.at(0, 1).add(new Axis3()).add(new Mesh(Solids.sphere(new Point(0, 0), 1)));
        LiveFigure live = publish(figure);
        Tab tab = open(live.viewOnlyUrl()).awaitState("ready");
        tab.drag(spot(5, 5), spot(3, 5));
        tab.drag(new Picture.Spot(450, 200), new Picture.Spot(500, 220));
        Tab viewer = newTab(WIDTH, HEIGHT, 1);
        List<String> asked = new ArrayList<>();
        tab.page.onRequest(request -> asked.add(request.url()));
        for (String format : List.of("SVG", "HTML", "PDF")) {
            asked.clear();
            tab.tool("Save picture").click();
            Download download =
                    tab.page.waitForDownload(() -> tab.page.getByText(format).click());
            Path file = folder.resolve(download.suggestedFilename());
            download.saveAs(file);
            assertThat(tab.page
                            .request()
                            .get(asked.get(0).replace("token=", "token=0"))
                            .status())
                    .isEqualTo(403);
            Picture found = format.equals("PDF")
                    ? Picture.ofPdf(file)
                    : format.equals("HTML")
                            ? viewer.visit(file.toUri()).picture()
                            : viewer.visit(file.toUri()).screenshot();
            assertColor(found, spot(3, 5), "red");
            assertThat(found.distanceTo(tab.picture())).as(format).isLessThan(Picture.ROUGHLY_ALIKE);
        }
    }

    @Test
    void aZoomedPolarAxisIsSavedAroundTheOriginThatItsViewerHolds() throws IOException {
        Scatter markers = figure.at(0, 0).add(new PolarAxis()).add(new Scatter(of(0, 1, 2), of(-10, 0, 20)));
        markers.color.set(Colors.of("blue", "red", "blue")).markerSize.set(20);
        Tab tab = open().awaitState("ready");
        Picture.Spot before = tab.picture().find("red").center();
        tab.zoomIn(before, 3);
        tab.eventually(shown -> assertThat(shown.find("red").center().y()).isLessThan(before.y() - 8));
        markers.points.set(Points.of(of(0, 1, 2), of(-80, 0, 20)));
        tab.eventually(shown -> assertThat(shown.find("blue").area()).isZero());
        Picture.Spot held = tab.picture().find("red").center();

        for (String format : List.of("SVG", "HTML")) {
            tab.tool("Save picture").click();
            Download download =
                    tab.page.waitForDownload(() -> tab.page.getByText(format).click());
            Path file = folder.resolve(download.suggestedFilename());
            download.saveAs(file);
            Tab viewer = newTab(WIDTH, HEIGHT, 1).visit(file.toUri());
            assertNear(
                    (format.equals("HTML") ? viewer.picture() : viewer.screenshot())
                            .find("red")
                            .center(),
                    held,
                    1.5);
        }
    }

    @Test
    void theSphereIsRecordedWithAndWithoutFfmpeg() throws IOException {
        Figure sphere = new MeshSphereUv().figure();
        @SuppressWarnings("unchecked")
        var share = (Slider<Double>) sphere.at(1, 0).content();
        SaveOptions small = SaveOptions.defaults().size(201, 200);
        for (boolean ffmpeg : List.of(true, false)) {
            for (var frames : Map.of("a.mp4", 100, "a.gif", 4).entrySet()) {
                String file = folder.resolve(frames.getKey()).toString();
                Plotwire.record(
                        sphere,
                        Path.of(file),
                        DoubleStream.of(Column.linspace(0.05, 1, frames.getValue())
                                        .toArray())
                                .boxed()
                                .toList(),
                        share.value::set,
                        VideoOptions.defaults().picture(small).ffmpeg(ffmpeg));

                assertThat(Programs.run(
                                        "ffprobe",
                                        "-v",
                                        "error",
                                        "-count_frames",
                                        "-show_entries",
                                        "stream=nb_read_frames:format=duration",
                                        "-of",
                                        "default=nw=1:nk=1",
                                        file)
                                .lines()
                                .map(Double::valueOf))
                        .as("%s, ffmpeg %s", file, ffmpeg)
                        .containsExactly((double) frames.getValue(), frames.getValue() / 25.0);
                Programs.run(
                        "ffmpeg",
                        "-v",
                        "error",
                        "-y",
                        "-i",
                        file,
                        "-update",
                        "1",
                        folder.resolve("last.png").toString());
                assertThat(Picture.of(sphere, small)
                                .distanceTo(new Picture(Files.readAllBytes(folder.resolve("last.png")), 1)))
                        .as("%s, ffmpeg %s", file, ffmpeg)
                        .isLessThan(Picture.ROUGHLY_ALIKE);
            }
        }
    }

    @Test
    void theSineIsBakedBothWaysAndAllStatesMatchADirectExport() throws IOException {
        var wave = State.of(new BakeSine.Wave(2, 1));
        Figure sine = BakeSine.of(wave);
        List<Axis> axes =
                List.of((Axis) sine.at(0, 0).content(), (Axis) sine.at(0, 1).content());
        axes.forEach(axis -> axis.yLimits.set(-7, 7));
        List<Double> powers = List.of(0.0, 0.2, 0.5, 1.0);
        Bake bake = Bake.of(sine)
                .vary(
                        "frequency",
                        wave,
                        BakeSine.Wave::frequency,
                        (old, frequency) -> new BakeSine.Wave(frequency, old.p()),
                        List.of(1, 2, 3, 4))
                .vary("p", wave, BakeSine.Wave::p, (old, p) -> new BakeSine.Wave(old.frequency(), p), powers);
        bake.saveScenes(folder.resolve("sine.html"));
        bake.savePictures(
                folder.resolve("sine"),
                BakedPage.of(axes.get(0), axes.get(1)).header(MARKUP).layout("A B", "S S"));

        Tab scenes = offline(newTab(900, 479, 1), folder.resolve("sine.html").toUri());
        Tab pictures =
                offline(newTab(1000, 620, 1), folder.resolve("sine/index.html").toUri());
        scenes.picture().save("baked-scenes");
        pictures.page.locator("body[data-state='13']").waitFor();
        pictures.screenshot().save("baked-pictures");
        assertThat(scenes.page.locator("output").allTextContents()).containsExactly("2", "1");
        assertThat(pictures.page.locator("h1").textContent()).isEqualTo(MARKUP);
        for (int state = 0; state < 16; state++) {
            wave.set(new BakeSine.Wave(1 + state % 4, powers.get(state / 4)));
            for (Tab tab : List.of(scenes, pictures)) {
                tab.page.locator("input").first().fill("" + state % 4);
                tab.page.locator("input").last().fill("" + state / 4);
            }
            Picture direct = Picture.of(sine, SaveOptions.defaults());
            scenes.eventually(picture -> assertThat(direct.distanceTo(picture)).isLessThan(Picture.ALIKE));
            pictures.page.locator("body[data-state='" + state + "']").waitFor();
            for (int block = 0; block < 2; block++) {
                Path shown = Path.of(
                        URI.create(pictures.page.locator("img").nth(block).getAttribute("src")));
                assertThat(shown)
                        .hasSameBinaryContentAs(
                                saved(sine, "direct.png", SaveOptions.defaults().only(axes.get(block))));
            }
        }
        scenes.page.waitForURL("**#frequency=4&p=1");
        scenes.visit(URI.create(folder.resolve("sine.html").toUri() + "#frequency=3&p=7"));
        scenes.page.getByText("p = 7 was not baked.").waitFor();
        scenes.awaitValue(scenes.page.locator("output")::allTextContents, List.of("3", "1"));

        Files.writeString(
                folder.resolve("sine/layout.js"),
                "const HEADER = 'Mine', LAYOUT = ['A Q'], AUTOLOOP = { control: 'p', seconds: 0.4, range: [0, 0.2] };");
        bake.savePictures(folder.resolve("sine"), BakedPage.of(axes.get(0)));
        pictures.visit(URI.create("about:blank"))
                .visit(URI.create(folder.resolve("sine/index.html").toUri() + "#frequency=1&p=1"));
        for (String state : List.of("0", "4", "0"))
            pictures.page.waitForFunction("state => document.body.dataset.state === state", state);
        assertThat(pictures.page.locator("h1, .notice").allTextContents())
                .containsExactly("Mine", "LAYOUT in layout.js cannot be [\"A Q\"].");
        assertThat(folder.resolve("sine/pictures").toFile().list()).hasSize(16);
    }

    @Test
    void aFiguresOwnWidgetsWorkOnceBakedAndItsLimitsHoldStill() throws IOException {
        Axis axis = figure.at(0, 0).add(new Axis());
        Slider<Double> height = figure.at(1, 0).add(Slider.range(0, 10));
        Menu<String> color = figure.at(2, 0).add(Menu.of(List.of("red", "blue")));
        Toggle large = figure.at(3, 0).add(new Toggle("Large"));
        axis.add(new Scatter(height.value.map(y -> Points.of(new Point(0, y)))))
                .color
                .bind(color.value.map(Color::of))
                .markerSize
                .bind(large.value.map(on -> on ? 40 : 20));
        Bake.of(figure)
                .vary(height, List.of(1.0, 9.0))
                .vary(color)
                .vary(large)
                .options(AS_TAB)
                .saveScenes(folder.resolve("a.html"));
        assertThat(axis.yLimits.isSet()).isFalse();

        Tab tab = offline(newTab(WIDTH, HEIGHT, 1), folder.resolve("a.html").toUri());
        Picture.Blob low = tab.picture().find("red");
        tab.page.getByRole(AriaRole.SLIDER).fill("1");
        tab.page.locator("select").selectOption("blue");
        tab.page.getByText("Large").click();
        Picture.Blob high = tab.eventually(
                        picture -> assertThat(picture.find("blue").width()).isGreaterThan(25))
                .find("blue");
        assertThat(low.center().y() - high.center().y()).isGreaterThan(100);
    }
}
