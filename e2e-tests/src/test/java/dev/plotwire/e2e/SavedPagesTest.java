package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import dev.plotwire.Plotwire;
import dev.plotwire.attributes.Theme;
import dev.plotwire.baking.Bake;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.colors.Sampler;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.layout.Grid;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.distributions.BoxPlot;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.distributions.Violin;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.series.Band;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Checkbox;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Textbox;
import dev.plotwire.widgets.Toggle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds saved figures against the live one. */
class SavedPagesTest extends BrowserTest {
    private static final SaveOptions AS_TAB = SaveOptions.defaults().size(WIDTH, HEIGHT);

    @TempDir
    Path folder;

    private URI saved(String name, SaveOptions options) throws IOException {
        Plotwire.save(figure, folder.resolve(name), options);
        return folder.resolve(name).toUri();
    }

    private Path download(Tab tab, String format) {
        tab.tool("Save picture").click();
        Download download =
                tab.page.waitForDownload(() -> tab.page.getByText(format).click());
        Path file = folder.resolve("download." + format.toLowerCase(Locale.ROOT));
        download.saveAs(file);
        return file;
    }

    private static String tooltipOf(Tab tab) {
        return tab.tooltip().isVisible() ? tab.tooltip().textContent() : "";
    }

    private static void assertTooltip(Tab tab, Picture.Spot spot, String text) {
        tab.point(spot);
        tab.awaitValue(() -> tooltipOf(tab), text);
    }

    @Test
    void everyKindOfPageHasTheLiveTooltips() throws IOException {
        record Probe(Plot<?> plot, double x, double y, String telling) {}
        Points batch = Points.of(Column.generate(5, i -> 1), Column.of(1, 2, 3, 4, 5));
        List<Probe> probes = List.of(
                new Probe(new BarPlot(Points.of(of(1, 2), of(5, 3))).label.set("<b>Sales"), 1, 1.94, "value: 5"),
                new Probe(new Hist(Column.of(1, 1, 1, 1, 9)).bins.set(2), 2, 1, "count: 4"),
                new Probe(
                        new Band(new Intervals(Column.of(0, 1, 2), Column.of(1, 2, 1), Column.of(7, 8, 7))),
                        0.9,
                        5,
                        "high: "),
                new Probe(new Pie(Column.of(7, 1)), -0.5, 0.1, "value: 7"),
                new Probe(new BoxPlot(batch), 1.1, 3.5, "median: 3"),
                new Probe(new Violin(batch), 1.05, 2.5, "quartiles"),
                new Probe(
                        new Contourf(
                                HeightField.of(Column.of(0, 1), Column.of(0, 1), Matrix.of(Column.of(0, 1, 1, 2), 2))),
                        0.3,
                        0.4,
                        " to "),
                new Probe(
                        new Scatter(of(1, 2, 3), of(1, 2, 3))
                                .inspectorLabel.set(event -> "€ " + event.index() + "\n\nat "
                                        + event.position().y()),
                        2,
                        2,
                        "€ 1\n\nat 2.0"),
                new Probe(
                        new Scatter(of(1, 2, 3), of(4, 5, 6)).inspectorHover.set(event -> false), 2, 5, "x: 2\ny: 5"));
        for (int i = 0; i < probes.size(); i++)
            figure.at(i / 3, i % 3).add(new Axis()).add(probes.get(i).plot());
        Tab live = open().awaitState("ready");
        Map<Picture.Spot, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < probes.size(); i++) {
            Probe probe = probes.get(i);
            Picture.Spot spot = spot(nodes().get(i), HEIGHT, probe.x(), probe.y());
            live.point(spot);
            live.awaitValue(
                    () -> tooltipOf(live).contains(probe.telling()) ? probe.telling() : tooltipOf(live),
                    probe.telling());
            texts.put(spot, tooltipOf(live));
        }

        Path fragment = Files.writeString(
                folder.resolve("host.html"),
                "<!doctype html><meta charset=utf-8><body style=margin:0>" + Plotwire.htmlFragment(figure, AS_TAB));
        Bake.of(figure).options(AS_TAB).saveScenes(folder.resolve("baked.html"));
        for (URI page : List.of(
                saved("a.html", AS_TAB),
                fragment.toUri(),
                download(live, "HTML").toUri(),
                folder.resolve("baked.html").toUri())) {
            Tab tab = open(page).awaitState("ready");
            texts.forEach((spot, text) -> assertTooltip(tab, spot, text));
        }
    }

    @Test
    void aTooltipFollowsTheBakedStateUnderAPointerThatRests() throws IOException {
        Slider<Integer> height = figure.at(1, 0).add(Slider.ints(5, 6));
        plainAxis().add(new BarPlot(height.value.map(y -> Points.of(of(2, 5), of(3, y)))));
        Bake.of(figure).vary(height).options(AS_TAB).saveScenes(folder.resolve("baked.html"));
        Tab tab = open(folder.resolve("baked.html").toUri()).awaitState("ready");

        assertTooltip(
                tab,
                spot(
                        nodes().stream()
                                .filter(BlockNode.FlatAxisNode.class::isInstance)
                                .findFirst()
                                .orElseThrow(),
                        HEIGHT,
                        5,
                        2),
                "5\nvalue: 5");
        tab.page.evaluate("document.adoptedStyleSheets = []");
        tab.screenshot().save("baked-tooltip");
        tab.page.getByRole(AriaRole.SLIDER).fill("1");
        tab.awaitValue(() -> tooltipOf(tab), "5\nvalue: 6");
    }

    @Test
    void labelsStayWithThinnedPointsAndGiveWayBeyondTheirLimit() throws IOException {
        Axis axis = plainAxis();
        Column x = Column.linspace(0, 10, 100_001);
        axis.add(new Lines(x, Column.generate(x.size(), i -> i == 70_000 ? 5 : 1)))
                .inspectorLabel
                .set(event -> event.index() == 70_000 ? "the spike" : "");
        axis.add(new Scatter(Column.linspace(1, 9, 9), Column.generate(9, i -> 8)))
                .inspectorLabel
                .set(event -> event.index() + "x".repeat(9000));
        axis.add(new BarPlot(Points.of(of(1, 2, 3, 4, 5, 6), of(4, 4, 4, 4, 4, 4))))
                .inspectorLabel
                .set(event -> event.index() + "x".repeat(9000));
        Tab tab = open(saved("a.html", AS_TAB.maxHtmlBytes(100_000))).awaitState("ready");

        assertTooltip(tab, spot(7, 5).plus(0, 2), "the spike");
        assertTooltip(tab, spot(2, 8), "x: 2\ny: 8");
        assertTooltip(tab, spot(2, 3), "");
    }

    @Test
    void tooltipsTellOfTheMomentThatWasSaved() throws IOException {
        var points = State.of(Points.of(of(2, 5), of(3, 5)));
        // A tick function runs after the figure was read, so its write stands for that of another thread.
        plainAxis()
                .xTicks
                .set(Ticks.using(range -> {
                    points.set(Points.of(of(2, 5), of(3, 9)));
                    return of(5);
                }))
                .add(new BarPlot(points));
        Tab tab = open(saved("a.html", AS_TAB)).awaitState("ready");

        assertColor(tab.picture(), spot(5, 7), "white");
        assertTooltip(tab, spot(5, 2), "5\nvalue: 5");
    }

    @Test
    void aDensityMapLooksAndReadsAsOnScreen() throws IOException {
        var random = new Random(1);
        DensityMap map = plainAxis()
                .add(new DensityMap(
                        Column.generate(300_000, i -> 5 + random.nextGaussian()),
                        Column.generate(300_000, i -> 5 + random.nextGaussian())));
        figure.at(0, 1).add(new Colorbar(map));
        Tab live = open().awaitState("ready");
        Picture screen = live.picture();
        live.point(spot(5, 5));
        live.page.getByText("count: ").waitFor();
        String text = tooltipOf(live);

        assertTooltip(open(saved("a.html", AS_TAB)).awaitState("ready"), spot(5, 5), text);
        for (URI svg : List.of(saved("a.svg", AS_TAB), download(live, "SVG").toUri()))
            open(svg).screenshot().assertAlike(screen, Picture.ROUGHLY_ALIKE, "density-svg");
        Picture.ofPdf(Path.of(saved("a.pdf", AS_TAB))).assertAlike(screen, Picture.ROUGHLY_ALIKE, "density-pdf");
    }

    @Test
    void aThinnedVolumeAndAThinnedTextureLookLikeTheWholeOnes() throws IOException {
        Column ball = Column.generate(
                96 * 80 * 64,
                i -> Math.exp(
                        -(Math.pow(i % 96 - 30, 2) + Math.pow(i / 96 % 80 - 50, 2) + Math.pow(i / 96 / 80 - 40, 2))
                                / 900));
        figure.at(0, 0).add(new Axis3()).add(new Volume(new Voxels(ball, 96, 80, 64)));
        figure.at(0, 1)
                .add(new Axis())
                .add(new Mesh(MeshData.grid(Points.grid(Column.of(0, 1), Column.of(0, 1)), 2)))
                .color
                .set(Sampler.of(Matrix.generate(500, 400, (row, column) -> row + 2.0 * column)));
        Picture whole = open(saved("whole.html", AS_TAB)).picture();
        Tab tab = open(saved("thinned.html", AS_TAB.maxHtmlBytes(400_000))).awaitState("ready");

        assertThat(tab.notice().textContent()).contains("thinned out");
        tab.notice().evaluate("notice => notice.style.display = 'none'");
        tab.picture().assertAlike(whole, Picture.ALIKE, "thinned-volume");
    }

    @Test
    void theToolbarsPngShowsEveryWidget() throws IOException {
        plainAxis();
        figure.at(1, 0).add(Slider.ints(0, 9)).startAt(3).label.set("Order");
        figure.at(2, 0).add(IntervalSlider.ints(0, 9)).startAt(2, 6).enabled.set(false);
        Grid row = figure.at(3, 0).add(new Grid());
        row.at(0, 0).add(new Toggle("On")).value.set(true);
        row.at(0, 1).add(new Checkbox("Yes")).value.set(true);
        row.at(0, 2).add(new Checkbox("No"));
        row.at(0, 3).add(new Button("Run"));
        row.at(0, 4).add(Menu.of(List.of("<b>red", "blue")));
        figure.at(4, 0).add(new Textbox("some text", text -> true)).label.set("Name");
        for (Theme theme : List.of(Theme.dark(), Theme.light())) {
            figure.theme.set(theme);
            Tab tab = newTab(WIDTH, HEIGHT, 2).visit(publish(figure).url());
            Picture screen = tab.picture();
            Picture png = new Picture(Files.readAllBytes(download(tab, "PNG")), 2);
            png.shrunk().assertAlike(screen.shrunk(), Picture.ROUGHLY_ALIKE, "toolbar-widgets");
        }
    }

    @Test
    void thePngOfABakeHasTheControlsBelowItsFigure() throws IOException {
        plainAxis();
        Bake.of(figure)
                .vary("gain", State.of(2), List.of(1, 2, 3))
                .options(AS_TAB)
                .saveScenes(folder.resolve("baked.html"));
        Tab tab =
                newTab(WIDTH, HEIGHT + 45, 1).visit(folder.resolve("baked.html").toUri());
        Picture screen = tab.picture();

        Download png = tab.page.waitForDownload(() -> tab.tool("Save picture").click());
        screen.assertAlike(new Picture(Files.readAllBytes(png.path()), 1), Picture.ROUGHLY_ALIKE, "toolbar-baked");
    }
}
