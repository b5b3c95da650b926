package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.layout.Span;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.bars.Waterfall;
import dev.plotwire.plots.distributions.BoxPlot;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.distributions.QQPlot;
import dev.plotwire.plots.distributions.Violin;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.fields.Voronoi;
import dev.plotwire.plots.notes.HSpan;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.signals.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class RecipesTest extends BrowserTest {
    private final BlockingQueue<Integer> clicks = new LinkedBlockingQueue<>();

    private void assertElement(Tab tab, Picture.Spot spot, int index, String tooltip) throws InterruptedException {
        tab.point(spot);
        tab.awaitValue(() -> tab.tooltip().isVisible() ? tab.tooltip().textContent() : "", tooltip);
        tab.click(spot);
        assertThat(next(clicks)).isEqualTo(index);
    }

    @Test
    void anElementGivesItsIndexAndItsOwnTooltip() throws InterruptedException {
        record Case(Plot<?> plot, double x, double y, int index, String tooltip) {}
        Column side = Column.of(0, 10);
        Axis axis = plainAxis();
        Tab tab = open();
        for (Case each : List.of(
                new Case(
                        new BarPlot(of(2, 2, 6), of(3, 4, 5))
                                .stack
                                .set(Column.categories(List.of("a", "b", "a")))
                                .label
                                .set("Sales"),
                        2,
                        5,
                        1,
                        "Sales\n2\nvalue, b: 4"),
                new Case(new Waterfall(of(2, 5), of(8, -3)), 5, 6, 1, "5\nchange: −3\ntotal: 5"),
                new Case(new Hist(of(1, 5, 6, 7)).edges.set(Column.of(0, 4, 8)), 6, 2, 1, "4 to 8\ncount: 3"),
                new Case(
                        new BoxPlot(of(2, 6, 6, 6), of(1, 2, 4, 8)),
                        6,
                        5,
                        1,
                        "6\ncount: 3\nmedian: 4\nquartiles: 3 and 6\nwhiskers: 2 and 8"),
                new Case(
                        new Pie(List.of("one", "two"), of(1, 3))
                                .translate(5, 5, 0)
                                .radius
                                .set(3),
                        4,
                        4,
                        1,
                        "two\n75%\nvalue: 3"),
                new Case(new Contourf(side, side, (x, y) -> x).levels.set(0, 4, 8), 5, 5, 2, "4 to 8"),
                new Case(new Contour(side, side, (x, y) -> x).levels.set(3, 7), 7, 5, 1, "level: 7"),
                new Case(new Voronoi(of(1, 9, 5), of(1, 1, 9)), 7, 2, 1, "x: 9\ny: 1"),
                new Case(new Stairs(of(1, 4, 8), of(2, 3, 6)), 7, 6, 2, "x: 8\ny: 6"),
                new Case(new ErrorBars(of(2, 6), of(5, 5), of(1, 3)), 6, 7, 1, "x: 6\ny: 5\nerror: −3, +3"),
                new Case(new QQPlot(of(2, 5, 8), of(9, 1, 4)), 8, 9, 0, "x: 8\ny: 9"),
                new Case(new HSpan(of(1, 6), of(2, 8)), 3, 7, 1, "6 to 8"))) {
            each.plot.onClick(click -> clicks.add(click.index()));
            axis.clear().add(each.plot);
            figure.title.set(each.plot.toString());
            tab.awaitValue(tab.page::title, each.plot.toString());
            tab.awaitState("ready");
            assertElement(tab, spot(each.x, each.y), each.index, each.tooltip);
        }
    }

    @Test
    void barsMoveWithTheirCategoriesWhereTheAxisHasAnotherOrder() {
        Axis axis = plainAxis().xLimits.set(-0.5, 1.5);
        axis.add(new BarPlot(List.of("a", "b"), of(1, 1)));
        axis.add(new BarPlot(List.of("b", "a"), of(8, 2))).color.set("red").gap.set(0);
        Picture picture = open().picture();
        assertColor(picture, spot(1.45, 7), "red");
        assertColor(picture, spot(0, 7), "white");
    }

    @Test
    void aVolumesIsosurfaceIsRoundHidesWhatIsBehindAndNamesItsSample() throws Exception {
        Column side = Column.linspace(-2, 2, 41);
        Scene3 scene = frontScene();
        Volume ball = scene.add(new Volume(Voxels.sample(side, side, side, Point::length)))
                .xRange
                .set(-2, 2)
                .yRange
                .set(-2, 2)
                .zRange
                .set(-2, 2);
        ball.algorithm
                .set(Volume.Algorithm.ISOSURFACE)
                .isoValue
                .set(1)
                .shading
                .set(Shading.NONE)
                .colormap
                .set(Colormap.of(Colors.of("red", "red")));
        ball.onClick(click -> clicks.add(click.index()));
        scene.add(new Mesh(wall(0, -0.8, 0, 1.5))).color.set("blue").shading.set(Shading.NONE);
        Tab tab = open();
        // The wall cuts the ball at a radius of 0.6.
        double radius = front(0.6, 0).x() - front(0, 0).x();
        assertThat(tab.picture().find("red").area())
                .isCloseTo(Math.PI * radius * radius, within(0.04 * Math.PI * radius * radius));
        assertElement(tab, front(0, 0), ball.data.get().indexOf(20, 10, 20), "x: 0\ny: −1\nz: 0\nvalue: 1");

        // Beer and Lambert: an optical depth of 1 lets 1/e through.
        Signal.batch(() -> scene.clear()
                .add(new Volume(new Voxels(Column.of(1.0), 1, 1, 1)))
                .algorithm
                .set(Volume.Algorithm.ABSORPTION)
                .absorption
                .set(1)
                .colorRange
                .set(0, 1)
                .colormap
                .set(Colormap.of(Colors.of("black", "black"))));
        tab.eventually(picture -> assertColor(picture, front(0.5, 0.5), Color.rgb(94, 94, 94), 3));
        assertColor(
                Picture.of(figure, SaveOptions.defaults().size(WIDTH, HEIGHT)),
                front(0.5, 0.5),
                Color.rgb(94, 94, 94),
                3);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    void realTablesAreDrawn() throws IOException {
        Path tables = Path.of(System.getenv("PLOTWIRE_SHARED"), "data", "tables");
        Table volcano = TableFiles.read(tables.resolve("volcano.csv"));
        Table penguins = TableFiles.read(tables.resolve("penguins_raw.csv"));
        Table wind = TableFiles.read(tables.resolve("windvectors.csv"));
        Matrix heights = Matrix.generate(
                volcano.rows(),
                61,
                (row, column) -> volcano.fields().get(column).values().get(row));
        Contourf bands = figure.at(0, 0).add(new Axis()).add(new Contourf(HeightField.of(heights)));
        figure.at(0, 1).add(new Colorbar(bands));
        Hist rose = figure.at(0, 2)
                .add(new PolarAxis())
                .direction
                .set(PolarDirection.CLOCKWISE)
                .theta0
                .set(-Math.PI / 2)
                .add(new Hist(wind.column("dir").map(Math::toRadians)))
                .color
                .set("red")
                .fillAlpha
                .set(1);
        figure.at(Span.of(1), Span.of(0, 2))
                .add(new Axis())
                .add(new Violin(Points.of(penguins.column("species"), penguins.column("body mass (g)"))))
                .color
                .set(Colors.of("blue", "magenta", "orange"))
                .fillAlpha
                .set(1);

        Picture picture = newTab(900, 640, 1).visit(publish(figure).url()).picture();
        picture.save("real-tables");
        picture.assertAlike(Picture.of(figure, SaveOptions.defaults()), Picture.ALIKE, "real-tables");
        assertThat(bands.levels.get().extremes()).isEqualTo(new Extremes(90, 200));
        assertThat(DoubleStream.of(rose.binHeights().get().toArray()).sum()).isEqualTo(4800);
        assertThat(picture.find("red").area()).isGreaterThan(2000);
        Picture.Blob adelie = picture.find("blue");
        Picture.Blob gentoo = picture.find("magenta");
        assertThat(gentoo.area()).isCloseTo(adelie.area(), within(0.1 * adelie.area()));
        assertThat(gentoo.center().y()).isLessThan(adelie.center().y() - 40);
    }

    @Test
    void theManualsOwnTypeRunsOutsideOurPackages(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("plotwire.root"), "docs", "recipes.md"));
        Files.writeString(
                folder.resolve("Prices.java"),
                "import " + manual.split("```java\nimport ", -1)[1].split("```", -1)[0]);
        try (var program = new Command(folder, Map.of(), "run", "Prices.java")) {
            Tab tab = open(program.link());
            Picture.Blob falling = tab.picture().find("crimson");
            assertThat(falling.area()).isGreaterThan(400);
            tab.point(falling.center());
            tab.awaitValue(
                    () -> tab.tooltip().isVisible() ? tab.tooltip().textContent() : "", "2025-03-04\nchange: −3");
        }
    }
}
