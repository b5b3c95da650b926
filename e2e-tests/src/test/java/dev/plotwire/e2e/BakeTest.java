package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import dev.plotwire.baking.Bake;
import dev.plotwire.baking.BakedPage;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.fields.VolumeSlices;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakeTest extends BrowserTest {
    private static final SaveOptions AS_TAB = SaveOptions.defaults().size(WIDTH, HEIGHT);

    private record City(String name, String color) {}

    private static final Map<String, List<City>> CITIES = Map.of(
            "France", List.of(new City("Paris", "red"), new City("Lyon", "blue")),
            "Peru", List.of(new City("Lima", "lime"), new City("Cusco", "magenta"), new City("<b>Ica", "orange")));

    @TempDir
    Path folder;

    private URI scenes(Bake bake) throws IOException {
        bake.options(AS_TAB).saveScenes(folder.resolve("a.html"));
        return folder.resolve("a.html").toUri();
    }

    private URI pictures(Bake bake) throws IOException {
        bake.options(AS_TAB).savePictures(folder.resolve("a"), BakedPage.of());
        return folder.resolve("a/index.html").toUri();
    }

    /** Returns a picture of a baked state, without the controls that the bake adds below the figure. */
    private Picture stateOf(URI page, String fragment) {
        return newTab(WIDTH, HEIGHT + 45, 1)
                .visit(URI.create(page + "#" + fragment))
                .picture();
    }

    private static void awaitColor(Tab tab, String color) {
        tab.awaitValue(() -> tab.screenshot().find(color).area() > 500, true);
    }

    @Test
    void aStateWithNothingToShowTakesTheLimitsOfTheOthers() throws IOException {
        var shown = State.of(true);
        figure.at(0, 0)
                .add(new Axis())
                .add(new Lines(of(1000, 1001, 1002), of(0.01, 0.03, 0.02)))
                .color
                .set("red")
                .lineWidth
                .set(4)
                .visible
                .bind(shown);
        Picture direct = Picture.of(figure, AS_TAB);
        URI page = scenes(Bake.of(figure).vary("shown", shown, List.of(false, true)));

        Picture on = stateOf(page, "shown=true");
        direct.assertAlike(on, Picture.ALIKE, "baked-shown");
        Picture off = stateOf(page, "shown=false");
        assertThat(off.find("red").area()).isZero();
        assertThat(off.pixelsDifferentFrom(on, 0, 45, 0, HEIGHT))
                .as("the tick labels")
                .isZero();
    }

    @Test
    void hidingAHeatmapMovesNothingElse() throws IOException {
        var shown = State.of(true);
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new Heatmap(new double[][] {{1, 2}, {3, 4}})).visible.bind(shown);
        axis.add(new Scatter(of(0.7), of(0.7))).color.set("red").markerSize.set(20);
        Picture.Spot live = Picture.of(figure, AS_TAB).find("red").center();
        URI page = scenes(Bake.of(figure).vary("shown", shown, List.of(false, true)));

        for (boolean on : List.of(false, true))
            assertNear(stateOf(page, "shown=" + on).find("red").center(), live, 1);
    }

    @Test
    void eachScaleHasItsOwnLimits() throws IOException {
        var isLog = State.of(false);
        Axis axis = figure.at(0, 0).add(new Axis()).yScale.bind(isLog.map(on -> on ? Scale.LOG10 : Scale.IDENTITY));
        axis.add(new Lines(of(1, 2, 3), of(1, 30, 1000)));
        URI page = scenes(Bake.of(figure).vary("log", isLog, List.of(false, true)));

        for (boolean on : List.of(false, true)) {
            isLog.set(on);
            Picture.of(figure, AS_TAB).assertAlike(stateOf(page, "log=" + on), Picture.ALIKE, "baked-log-" + on);
        }
    }

    @Test
    void colorRangesAndHalfAutomaticLimitsCoverAllStates() throws IOException {
        var gain = State.of(1);
        Axis axis = figure.at(0, 0)
                .add(new Axis())
                .yLimits
                .set(0, Range.AUTO)
                .autoLimitMargin
                .set(0);
        Heatmap cells = axis.add(
                new Heatmap(gain.map(factor -> Matrix.generate(2 * factor, 2, (row, column) -> factor * column))));
        figure.at(0, 1).add(new Colorbar(cells));
        URI page = scenes(Bake.of(figure).vary("gain", gain, List.of(1, 4)));
        assertThat(cells.colorRange.isSet()).isFalse();

        gain.set(4);
        axis.yLimits.set(
                0, ((BlockNode.FlatAxisNode) nodes().get(0)).y().limits().high());
        cells.colorRange.set(0, 4);
        for (int factor : List.of(1, 4)) {
            gain.set(factor);
            Picture.of(figure, AS_TAB)
                    .assertAlike(stateOf(page, "gain=" + factor), Picture.ALIKE, "baked-colors-" + factor);
        }
    }

    @Test
    void aScenesCameraAndTheColorsOfARecipeHoldStill() throws IOException {
        var size = State.of(1);
        Scene3 scene = figure.at(0, 0).add(new Scene3());
        scene.add(new Mesh(size.map(radius -> Solids.sphere(new Point(0, 0, 0), radius))))
                .color
                .set("red")
                .shading
                .set(Shading.NONE);
        VolumeSlices slices = figure.at(0, 1)
                .add(new Axis3())
                .add(new VolumeSlices(size.map(factor -> new Voxels(Column.generate(27, i -> i * factor), 3, 3, 3))));
        figure.at(0, 2).add(new Colorbar(slices));
        URI page = scenes(Bake.of(figure).vary("size", size, List.of(1, 2)));

        Picture small = stateOf(page, "size=1");
        Picture large = stateOf(page, "size=2");
        assertThat(large.find("red").width() / small.find("red").width()).isBetween(1.9, 2.3);
        assertThat(small.pixelsDifferentFrom(large, WIDTH - 60, WIDTH, 0, HEIGHT))
                .as("the colorbar")
                .isZero();
        assertThat(small.pixelsDifferentFrom(large, WIDTH / 2.0, WIDTH - 60, 0, HEIGHT))
                .as("the slices")
                .isGreaterThan(500);
    }

    @Test
    void dependentMenusKeepTheirLabelsInBothKindsOfPage() throws IOException {
        Scatter dot = plainAxis().add(new Scatter(of(5), of(5))).markerSize.set(60);
        Menu<String> country =
                figure.at(1, 0).add(Menu.of(List.of("France", "Peru"))).label.set("country");
        Menu<City> city = figure.at(2, 0)
                .add(Menu.of(CITIES.get("France"), City::name))
                .label
                .set("city");
        country.value.subscribe(chosen -> city.setOptions(CITIES.get(chosen)));
        city.value.set(new City("Lyon", "blue"));
        dot.color.bind(city.value.map(chosen -> Color.of(chosen.color())));
        Bake bake = Bake.of(figure).vary(city).vary(country);
        assertThat(bake.estimateScenes().states()).isEqualTo(5);

        for (URI page : List.of(scenes(bake), pictures(bake))) {
            Tab tab = newTab(1000, 600, 1).visit(page);
            Locator cities = tab.page.locator("select[aria-label=city]");
            awaitColor(tab, "blue");
            assertThat(cities.locator("option").allTextContents()).containsExactly("Paris", "Lyon");
            tab.page.locator("select[aria-label=country]").selectOption("Peru");
            awaitColor(tab, "lime");
            assertThat(cities.locator("option").allTextContents()).containsExactly("Lima", "Cusco", "<b>Ica");
            cities.selectOption("Cusco");
            awaitColor(tab, "magenta");
            tab.page.waitForURL("**#city=Cusco&country=Peru");
            tab.screenshot().save("baked-menus-" + Path.of(page).getFileName());

            awaitColor(tab.visit(URI.create(page + "#city=Paris")), "red");
            awaitColor(tab.visit(URI.create(page + "#country=Peru&city=Paris")), "lime");
            tab.page
                    .getByText("city = Paris was not baked with the other values.")
                    .waitFor();
        }
        assertThat(List.of(country.value.get(), city.value.get().name())).containsExactly("France", "Lyon");
    }

    @Test
    void menusThatDependOnEachOtherAreRefusedAndPutBack() {
        Menu<Integer> first = Menu.of(List.of(1, 2)).label.set("first");
        Menu<Integer> second = Menu.of(List.of(1, 2)).label.set("second");
        first.value.subscribe(chosen -> second.setOptions(List.of(1, 2, 10 + chosen)));
        second.value.subscribe(chosen -> first.setOptions(List.of(1, 2, 20 + chosen % 2)));

        assertThatThrownBy(() -> scenes(Bake.of(figure).vary(first).vary(second)))
                .hasMessageContaining("[first, second] change each other's options");
        assertThat(List.of(first.value.get(), second.value.get())).containsExactly(1, 1);
    }

    @Test
    void anAddressMaySpellANumberInAnyWayAndAMenuOfNumbersKeepsItsLabels() throws IOException {
        Slider<Double> share =
                figure.at(1, 0).add(Slider.range(0, 0.25, 0.05)).label.set("share");
        Menu<Integer> rate = Menu.of(List.of(1000, 2000), hertz -> hertz / 1000 + " kHz")
                .label
                .set("rate");
        plainAxis()
                .add(new Scatter(of(5), of(5)))
                .markerSize
                .set(60)
                .color
                .bind(Signal.combine(
                        share.value,
                        rate.value,
                        (part, hertz) -> Color.of(part == 0.2 && hertz == 2000 ? "red" : "blue")));
        Bake bake = Bake.of(figure).vary(share).vary(rate);

        for (URI page : List.of(scenes(bake), pictures(bake)))
            for (String fragment : List.of("#share=0.20&rate=2e3", "#share=.2&rate=2+kHz")) {
                Tab tab = newTab(1000, 600, 1).visit(URI.create(page + fragment));
                awaitColor(tab, "red");
                assertThat(tab.page.getByText("was not baked").count()).isZero();
                assertThat(tab.page.locator("option").allTextContents()).containsExactly("1 kHz", "2 kHz");
            }
    }
}
