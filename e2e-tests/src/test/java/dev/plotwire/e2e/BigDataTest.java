package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import dev.plotwire.LiveFigure;
import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.events.SelectEvent;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.internal.Gallery;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.Lines;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BigDataTest extends BrowserTest {
    private static final Picture.Spot MIDDLE = new Picture.Spot(WIDTH / 2.0, HEIGHT / 2.0);

    private final BlockingQueue<PointerEvent> clicks = new LinkedBlockingQueue<>();

    private static Locator sign(Tab tab) {
        return tab.page.locator("plotwire-figure .answer div");
    }

    private static Figure exhibit(String name) {
        return Gallery.exhibits().stream()
                .filter(exhibit -> exhibit.name().equals(name))
                .findFirst()
                .orElseThrow()
                .create()
                .figure();
    }

    private static Axis axisOf(Figure shown) {
        return (Axis) shown.grid().children().get(0).block();
    }

    /** Turns the wheel, and returns the picture once the program has answered. */
    private static Picture zoom(Tab tab, Picture.Spot at, int notches) {
        Picture before = tab.picture();
        for (int done = 0; done < notches; done += 2) tab.zoomIn(at, 2);
        return tab.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(before)).isPositive());
    }

    private static double numberAfter(String name, String tooltip) {
        return Double.parseDouble(tooltip.lines()
                .filter(line -> line.startsWith(name))
                .findFirst()
                .orElseThrow()
                .substring(name.length())
                .replace('−', '-'));
    }

    private static String tooltipAt(Tab tab, Picture.Spot spot) {
        tab.point(spot);
        tab.tooltip().waitFor();
        return tab.tooltip().textContent();
    }

    @Test
    void theGallerysLongSignalZoomsDownToItsSpikesOwnSample() throws InterruptedException {
        Figure shown = exhibit("long-signal");
        var line = (Lines) axisOf(shown).plots().get(0);
        line.color.set("red").onClick(clicks::add);
        Point spike = line.points.get().get(3_210_000);
        Tab tab = open(publish(shown).url());
        double top = spot(nodes(shown, WIDTH, HEIGHT).get(0), HEIGHT, spike.x(), spike.y())
                .y();
        Function<Picture, Picture.Blob> needle =
                picture -> picture.find(color -> color.green() < 200 && color.red() > 230, 330, 470, top - 4, top + 40);

        // The needle is all that is this high there, and each step aims at it anew.
        for (int step = 0; step < 4; step++)
            zoom(tab, new Picture.Spot(needle.apply(tab.picture()).center().x(), top + 20), 28);
        Picture near = tab.picture();
        near.save("long-signal-near");
        Picture.Blob tip = near.find(color -> color.green() < 200 && color.red() > 230, 330, 470, top - 4, top + 3);
        assertThat(needle.apply(near).width())
                .as("the flanks to the next samples have parted")
                .isGreaterThan(4);

        String tooltip = tooltipAt(tab, tip.center());
        assertThat(numberAfter("x: ", tooltip)).isEqualTo(321);
        assertThat((float) numberAfter("y: ", tooltip)).isEqualTo((float) spike.y());
        tab.click(tip.center());
        PointerEvent click = next(clicks);
        assertThat(click.index()).isEqualTo(3_210_000);
        assertThat(click.position()).isEqualTo(spike);
    }

    @Test
    void theGallerysPointCloudZoomsDownToSinglePoints() throws InterruptedException {
        Figure shown = exhibit("point-cloud");
        var cloud = (DensityMap) axisOf(shown).plots().get(0);
        cloud.onClick(clicks::add);
        LiveFigure live = publish(shown);
        Tab tab = open(live.url());
        Tab other = open(live.viewOnlyUrl());
        Picture whole = other.picture();
        var inside = new Picture.Spot(270, 130);
        assertThat(tooltipAt(tab.awaitState("ready"), inside)).containsPattern("count: \\d+");

        zoom(tab, inside, 14).save("point-cloud-nearer");
        Picture near = zoom(tab, inside, 36);
        near.save("point-cloud-near");
        Predicate<Color> colored =
                color -> Math.abs(color.green() - color.blue()) + Math.abs(color.red() - color.green()) > 60;
        assertThat(near.find(colored, 100, 400, 100, 350).area())
                .as("some markers")
                .isBetween(100.0, 20_000.0);
        double first = near.find(colored, 100, 400, 100, 350).top();
        Picture.Blob cap = near.find(colored, 100, 400, first, first + 1);
        var marker = new Picture.Spot(cap.left() + 1, first + 2);

        tab.click(marker);
        Point sample = cloud.points.get().get(next(clicks).index());
        tab.awaitValue(() -> tooltipAt(tab, marker).contains("count"), false);
        String tooltip = tooltipAt(tab, marker);
        assertThat(new Point(numberAfter("x: ", tooltip), numberAfter("y: ", tooltip)))
                .isEqualTo(sample);
        other.eventuallySameAs(whole);
    }

    @Test
    void theLastAnswerMovesWithAPanUntilTheNextAndStaysAfterAFailure() {
        var gate = new Semaphore(1);
        var fails = new AtomicBoolean();
        plainAxis()
                .add(new Lines(new ViewSource<Points>() {
                    @Override
                    public Points extent() {
                        return Points.of(of(0, 10), of(0, 10));
                    }

                    /** An upright line in the middle of the view. */
                    @Override
                    public Points answer(View view) {
                        gate.acquireUninterruptibly();
                        if (fails.get()) throw new IllegalStateException("<b>No route</b> to the cluster");
                        double middle = view.x().valueAt(view.x().pixels() / 2.0);
                        return Points.of(of(middle, middle), of(3, 7));
                    }
                }))
                .color
                .set("red")
                .lineWidth
                .set(4);
        LiveFigure live = publish(figure);
        Tab tab = open(live.url());
        double middle = tab.picture().find("red").center().x();
        assertThat(sign(tab).isVisible()).isFalse();

        tab.drag(MIDDLE, MIDDLE.plus(100, 0));
        tab.awaitValue(
                () -> sign(tab).textContent() + sign(tab).evaluate("sign => getComputedStyle(sign).opacity"),
                "Loading detail…1");
        assertThat(tab.page.locator("plotwire-figure").getAttribute("state")).isEqualTo("drawing");
        tab.screenshot().save("detail-awaited");
        assertThat(tab.screenshot().find("red").center().x()).isCloseTo(middle + 100, within(1.0));
        gate.release(99);
        assertThat(tab.picture().find("red").center().x()).isCloseTo(middle, within(1.0));
        assertThat(sign(tab).isVisible()).isFalse();

        fails.set(true);
        tab.drag(MIDDLE, MIDDLE.plus(-70, 0));
        tab.awaitValue(sign(tab)::textContent, "<b>No route</b> to the cluster");
        tab.picture().save("detail-failed");
        assertThat(tab.picture().find("red").center().x()).isCloseTo(middle - 70, within(1.0));
        Tab guest = newTab(500, 400, 1).visit(live.viewOnlyUrl());
        guest.awaitValue(() -> sign(guest).textContent().contains("has met an error"), true);

        fails.set(false);
        tab.drag(MIDDLE, MIDDLE.plus(-20, 0));
        tab.eventually(picture -> assertThat(picture.find("red").center().x()).isCloseTo(middle, within(1.0)));
        assertThat(sign(tab).isVisible()).isFalse();
    }

    @Test
    void aReducedLineLooksLikeTheWholeAndFollowsAppendsAndSelections() throws InterruptedException {
        var random = new Random(1);
        Column x = Column.linspace(0, 8, 2_000_000);
        Lines line = plainAxis()
                .add(new Lines(Points.of(
                        x, x.map(at -> at > 3 && at < 3.5 ? Double.NaN : 4 + 2 * Math.sin(at) + random.nextDouble()))))
                .color
                .set("red");
        Tab tab = open();
        Picture whole = tab.picture();

        line.points.append(Points.of(of(8, 9, 9.5), of(Double.NaN, 9, 9)));
        Picture reduced =
                tab.eventually(picture -> assertThat(Picture.difference(picture.at(spot(9.25, 9)), Color.WHITE))
                        .isGreaterThan(100));
        line.points.write(2_000_001, Points.of(of(9, 9.5), of(20, 20)));
        tab.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(reduced)).isPositive());
        assertThat(tab.picture().pixelsApartFrom(whole, "red")).isZero();
        assertThat(whole.pixelsApartFrom(tab.picture(), "red")).isZero();

        var selections = new LinkedBlockingQueue<SelectEvent>();
        line.onSelect(selections::add);
        tab.tool("Select").first().click();
        tab.drag(spot(1, 1), spot(2, 9));
        assertThat(next(selections).indices().length).isCloseTo(250_000, withinPercentage(3));
    }

    @Test
    void aLargeGridIsAveragedPerPixelUntilItsCellsShow() throws InterruptedException {
        int side = 2500;
        Axis axis = figure.at(0, 0).add(new Axis());
        Heatmap map = axis.add(new Heatmap(
                Matrix.generate(side, side, (row, column) -> (row + column) % 2 + (row < side / 2 ? 0 : 1))));
        map.colormap.set(Colormap.of(Colors.of("black", "white"))).onClick(clicks::add);
        Tab tab = open();
        assertColor(tab.picture(), spot(1000, 300), Color.rgb(64, 64, 64), 4);
        assertColor(tab.picture(), spot(1000, 2000), Color.rgb(191, 191, 191), 4);
        assertThat(tooltipAt(tab, spot(1000, 300))).startsWith("mean of ");

        axis.xLimits.set(1999.5, 2003.5).yLimits.set(99.5, 103.5);
        tab.eventually(picture -> {
            assertColor(picture, spot(2001, 101), "black");
            assertColor(picture, spot(2002, 101), Color.rgb(128, 128, 128), 2);
        });
        tab.awaitValue(() -> tooltipAt(tab, spot(2002, 101)), "[101, 2002] = 1");
        tab.click(spot(2002, 101));
        assertThat(next(clicks).index()).isEqualTo(101 * side + 2002);

        axis.clear();
        axis.xLimits.reset().yLimits.reset();
        axis.add(new Image(Pixels.generate(
                side,
                side,
                (row, column) -> row < 500
                        ? Color.of("lime")
                        : column % 2 == 0 ? Color.of("red") : Color.of("blue").withAlpha(0))));
        tab.eventually(picture -> {
            assertColor(picture, spot(1000, 2400), "lime");
            assertColor(picture, spot(1000, 300), Color.rgb(255, 128, 128), 30);
        });
    }

    @Test
    void categoriesMixAndTheLegendNamesThem() {
        Points lattice = Points.grid(Column.linspace(1, 9, 1500), Column.linspace(1, 9, 1000));
        Column kinds = Column.generate(
                        lattice.size(),
                        i -> lattice.x().get(i) < 4 ? 0 : lattice.x().get(i) > 6 ? 1 : i % 2)
                .asCategories(List.of("cat", "dog"));
        Axis axis = plainAxis();
        axis.add(new DensityMap(lattice))
                .values
                .set(kinds)
                .binSize
                .set(10)
                .colorRange
                .set(0, 1)
                .colormap
                .set(Colormap.categorical(Colors.of("red", "blue")));
        figure.at(0, 1).add(new Legend(axis));
        Tab tab = open();
        Picture picture = tab.picture();
        picture.save("density-categories");
        assertColor(picture, spot(2, 5), "red");
        assertColor(picture, spot(8, 5), "blue");
        assertColor(picture, spot(5, 5), Color.rgb(128, 0, 128), 8);
        assertColor(picture, spot(0.3, 5), "white");
        assertThat(picture.find(
                                color -> color.equals(Color.of("blue")),
                                spot(10, 0).x(),
                                WIDTH,
                                0,
                                HEIGHT)
                        .area())
                .isPositive();
        assertThat(tooltipAt(tab, spot(5, 5))).containsPattern("cat: \\d+\ndog: \\d+");
    }

    @Test
    void aFineScreenAndASavedPictureAskAtTheirOwnResolution() throws IOException {
        var views = new CopyOnWriteArrayList<View>();
        plainAxis()
                .add(new DensityMap(new ViewSource<PixelGrid>() {
                    @Override
                    public Points extent() {
                        return Points.NONE;
                    }

                    @Override
                    public PixelGrid answer(View view) {
                        views.add(view);
                        return PixelGrid.of(
                                Aggregate.MEAN,
                                List.of(Matrix.generate(
                                        view.y().pixels(),
                                        view.x().pixels(),
                                        (row, column) -> view.y().valueAt(row) < 5 ? Double.NaN : 1)));
                    }
                }))
                .colormap
                .set(Colormap.of(Colors.of("red", "red")));
        Picture fine = newTab(WIDTH, HEIGHT, 2).visit(publish(figure).url()).picture();
        var png = new ByteArrayOutputStream();
        Plotwire.save(
                figure,
                png,
                FileFormat.PNG,
                SaveOptions.defaults().size(WIDTH, HEIGHT).pixelScale(3));
        var saved = new Picture(png.toByteArray(), 3);
        int width = (int) nodes().get(0).box().width();
        assertThat(views).extracting(view -> view.x().pixels()).containsExactly(2 * width, 3 * width);
        for (Picture picture : List.of(fine, saved)) {
            assertColor(picture, spot(5, 6), "red");
            assertColor(picture, spot(5, 4), "white");
        }
    }

    @Test
    void aParquetFileOf100MillionRowsIsExploredWithASmallHeap(@TempDir Path folder) throws Exception {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
            duck.createStatement()
                    .execute(
                            "COPY (SELECT (i // 10000)::INTEGER AS east, (i % 10000)::INTEGER AS north FROM range(100000000) r(i)) TO '"
                                    + folder.resolve("big.parquet") + "'");
        }
        try (var command = new Command(
                folder, Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m"), "show", "big.parquet", "--kind", "scatter")) {
            Tab tab = open(command.link());
            assertThat(numberAfter("count: ", tooltipAt(tab.awaitState("ready"), MIDDLE)))
                    .isBetween(500.0, 900.0);
            Picture near = zoom(tab, MIDDLE, 56);
            near.save("parquet-near");
            tab.awaitValue(() -> tooltipAt(tab, MIDDLE.plus(1, 1)).matches("x: \\d+\ny: \\d+"), true);
            assertThat(sign(tab).isVisible()).isFalse();
        }
    }

    @Test
    void aCsvFileLargerThanTheHeapIsDrawnAndLeavesNoCopy(@TempDir Path folder) throws Exception {
        Path csv = folder.resolve("big.csv");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
            duck.createStatement()
                    .execute(
                            "COPY (SELECT TIMESTAMP '2024-01-01' + to_seconds(i) AS time, sin(i / 200000) AS level FROM range(2000000) r(i)) TO '"
                                    + csv + "'");
        }
        assertThat(Files.size(csv)).isGreaterThan(64 << 20);
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        try (var command = new Command(
                folder,
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx64m -Djava.io.tmpdir=" + temporary),
                "save",
                "big.csv",
                "--color",
                "red",
                "-o",
                "big.png")) {
            assertThat(command.exitCode()).as(command.errors()).isZero();
        }
        assertThat(new Picture(Files.readAllBytes(folder.resolve("big.png")), 1)
                        .find("red")
                        .width())
                .isGreaterThan(700);
        assertThat(temporary).isEmptyDirectory();
    }
}
