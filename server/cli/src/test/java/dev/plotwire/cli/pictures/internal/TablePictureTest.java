package dev.plotwire.cli.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.cli.inputs.internal.Content;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.TableFlags;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.colors.Color;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.layout.Placement;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.scales.Scale;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class TablePictureTest {
    private static final String GRID = rows("x,y,height", 36, i -> i % 6 + "," + 10 * (i / 6) + "," + i);
    private static final String CLOUD = rows(
            "id,mass,length,sort",
            30,
            i -> i * 7 % 30 + "," + i * 11 % 30 + "," + i * 13 % 30 + "," + (i % 2 == 0 ? "even" : "odd"));

    private final Figure figure = new Figure();
    private final StringWriter errors = new StringWriter();
    private Panel panel;

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static Content table(String text) throws IOException {
        return new Content.OfTable(TableFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    /** Returns the labels of each axis, and the type and label of its plots. */
    private List<String> show(String text, String... flags) throws IOException {
        var parsed = new PlotFlags();
        new CommandLine(parsed).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags);
        panel = new Panel(
                new Input(Path.of("a.csv"), new TableFlags(), parsed.reading()),
                figure.at(0, 0),
                "title",
                parsed,
                new Terminal(new PrintWriter(errors)));
        panel.show(table(text));
        Plotwire.save(figure, OutputStream.nullOutputStream(), FileFormat.SVG, SaveOptions.defaults());
        return axes().stream()
                .map(axis -> (axis instanceof CartesianAxis<?> ruled
                                ? ruled.yLabel.get() + " over " + ruled.xLabel.get()
                                : axis.subtitle.get())
                        + ": "
                        + axis.plots().stream()
                                .map(plot -> (plot.getClass().getSimpleName() + " " + plot.label.get()).strip())
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    private List<AxisBlock<?>> axes() {
        return figure.at(0, 0).grid().children().stream()
                .map(Placement::block)
                .filter(AxisBlock.class::isInstance)
                .<AxisBlock<?>>map(block -> (AxisBlock<?>) block)
                .toList();
    }

    private <P> P plot(Class<P> type) {
        return type.cast(axes().get(0).plots().get(0));
    }

    @Test
    void seriesShareAnAxisByTheirNames() throws IOException {
        assertThat(show("step,train_loss,val_loss,train_acc,lr\n1,9,8,0.1,1\n2,5,6,0.5,0.1\n3,2,4,0.7,0.1\n"))
                .containsExactly(
                        "loss over step: Lines train_loss, Lines val_loss",
                        "train_acc over step: Lines train_acc",
                        "lr over step: Lines lr");
        assertThat(((Axis) axes().get(0)).linkedX()).contains((Axis) axes().get(2));
    }

    @Test
    void aLongTableGivesALinePerName() throws IOException {
        assertThat(show("run,step,loss\na,1,9\na,2,5\na,3,4\nb,1,8\nb,2,3\nb,3,1\n"))
                .containsExactly("loss over step: Lines a, Lines b");
        assertThat(plot(Lines.class).points.get().y().toArray()).containsExactly(9, 5, 4);
    }

    @Test
    void datesAreSortedAndLoneValuesGetMarkers() throws IOException {
        assertThat(show("day,y\n2020-01-03,3\n2020-01-01,1\n2020-01-02,2\n")).containsExactly("y over day: Lines y");
        assertThat(plot(Lines.class).points.get().y().toArray()).containsExactly(1, 2, 3);
        assertThat(show("t,a,b\n1,1,5\n2,2,\n3,3,6\n")).containsExactly("a over t: Lines a", "b over t: Scatter b");
        assertThat(show("3\n1\n2\n")).containsExactly("column 1 over row: Lines column 1");
    }

    @Test
    void otherTablesGiveAScatterOfTheirMeasures() throws IOException {
        assertThat(show(CLOUD)).containsExactly("length over mass: Scatter even, Scatter odd");
        assertThat(show("fruit,price\npear,3\nfig,1\nplum,2\n")).containsExactly("fruit over price: Scatter fruit");
    }

    @Test
    void matricesAndListedGridsGiveHeatmaps() throws IOException {
        assertThat(show(GRID)).containsExactly("y over x: Heatmap");
        assertThat(plot(Heatmap.class).z.get().get(2, 1)).isEqualTo(13);
        assertThat(plot(Heatmap.class).y.get().get(2)).isEqualTo(20);
        assertThat(show("5 2 3\n1 9 4\n7 8 2\n")).containsExactly("row over column: Heatmap");
        assertThat(show(",a,b,c\na,1,2,3\nb,2,1,4\nc,3,4,1\n")).containsExactly("row over column: Heatmap");
        assertThat(plot(Heatmap.class).x.get()).isEqualTo(Column.categories(List.of("a", "b", "c")));
        assertThat(show(GRID, "--kind", "surface")).containsExactly("y over x: Surface");
    }

    @Test
    void flagsPickColumnsColorsAndScales() throws IOException {
        assertThat(show(CLOUD, "--x", "LENGTH", "--y", "mass,id", "--color", "tomato", "--log", "x"))
                .containsExactly(" over length: Scatter mass, Scatter id");
        assertThat(plot(Scatter.class).color.get()).isEqualTo(Color.of("tomato"));
        assertThat(List.of(((Axis) axes().get(0)).xScale.get(), ((Axis) axes().get(0)).yScale.get()))
                .containsExactly(Scale.LOG10, Scale.IDENTITY);
        show(CLOUD, "--x", "length", "--y", "mass", "--z", "id", "--color", "mass", "--log=color");
        assertThat(plot(Scatter.class).points.get().get(1)).isEqualTo(new Point(13, 11, 7));
        assertThat(plot(Scatter.class).colorScale.get()).isEqualTo(Scale.LOG10);
    }

    @Test
    void polarAnglesAreRadiansUnlessTheyLookLikeDegrees() throws IOException {
        assertThat(show("speed,dir\n2,180\n3,90\n1,270\n", "--kind", "polar"))
                .containsExactly("speed by dir: Scatter speed");
        assertThat(plot(Scatter.class).points.get().get(0)).isEqualTo(new Point(Math.PI, 2));
        show("a,b\n1,5\n2,6\n", "--kind", "polar");
        assertThat(plot(Lines.class).points.get().get(0)).isEqualTo(new Point(1, 5));
    }

    @Test
    void arrowsAreScaledToTheirSpacing() throws IOException {
        show("p,q,east,north\n0,0,300,400\n2,0,0,1\n0,2,0,1\n2,2,0,1\n", "--u", "east", "--v", "north");
        assertThat(plot(Arrows.class).vectors.get().directions().get(0)).isEqualTo(new Point(300, 400));
        assertThat(plot(Arrows.class).lengthScale.get() * 500).isCloseTo(1.3, within(1e-9));
    }

    @Test
    void newRowsGoIntoTheSameAxis() throws IOException {
        for (String text : List.of("t,v\n1,5\n2,3\n", GRID)) {
            show(text);
            List<AxisBlock<?>> before = axes();
            panel.show(table(text + (text.equals(GRID) ? "0,60,1\n" : "3,4\n")));
            assertThat(axes()).isEqualTo(before);
            assertThat(
                            text.equals(GRID)
                                    ? plot(Heatmap.class).z.get().rows() - 4
                                    : plot(Lines.class).points.get().size())
                    .isEqualTo(3);
        }
    }

    @Test
    void columnsThatAreLeftOutAreSaid() throws IOException {
        assertThat(show("t,a,b,c,d,e,f,g\n1,1,1,1,1,1,1,1\n2,2,2,2,2,2,2,2\n")).hasSize(6);
        assertThat(errors.toString()).contains("not drawn: \"g\";");
        show("step,loss,never,id\n1,9,,4\n2,8,,2\n,7,,3\n");
        assertThat(errors.toString()).contains("not drawn: \"never\", \"id\";", "1 row that has no \"step\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,b,epoch,step~1,,0,9~,5,0,9~2,,1,19~,4,1,19              | a over step, b over step
        loss,epoch~9,0~7,0~8,0~5,1~6,1~4,1                        | loss over epoch
        epoch_acc,trainer/globalStep~0.1,10~0.2,20~0.4,30         | epoch_acc over trainer/globalStep
        loss,Time (s)~9,0.5~8,1.7~7,2.1                           | loss over Time (s)
        epoch,batch,loss~0,1,9~0,2,8~0,3,7~1,1,6~1,2,7~1,3,5~2,1,4~2,2,3 | loss over epoch
        loss,step~9,1~8,2~7,3~6,4~8,2~7,3                         | loss over step
        loss,run,step~9,a,1~7,b,1~8,a,2~9,b,2                     | loss over step
        loss,step~9,1                                             | loss over step
        size,time~10,0.1~100,0.9~1000,12                          | time over size
        a,b~1,~,5~3,~,4~2,                                        | a over row, b over row
        elapsed,timeStamp~9,1700000000100~7,1700000004300         | elapsed over timeStamp
        day,time,v~2020-01-01,10:00,5~2020-01-01,11:00,3          | v over day
        day,v~2020-01-01,5~2020-01-01,3~2020-01-01,4~2020-01-02,1 | v over day
        mois,a,b~janvier,5,1~février,3,9~mars,4,2                 | a over mois, b over mois
        depth,heat~0 m,18.5 °C~10 m,17 °C                         | heat (°C) over depth (m)
        """)
    void aLogRunsAlongItsStepsOrItsTime(String text, String axes) throws IOException {
        assertThat(show(text.replace('~', '\n')))
                .extracting(axis -> axis.replaceAll(":.*", ""))
                .containsExactly(axes.split(", ", -1));
    }

    @Test
    void aLineBreaksWhereTheStepsOfAFinishedLogGoBack() throws IOException {
        show("loss,step\n9,1\n8,2\n7,3\n6,4\n8,2\n7,3\n");
        assertThat(plot(Lines.class).points.get().x().toArray()).containsExactly(1, 2, 3, 4, Double.NaN, 2, 3);
    }

    @Test
    void timesOfDayClaimNoDate() throws IOException {
        show("time,rpm\n23:58:00,5\n00:01:00,6\n");
        var svg = new ByteArrayOutputStream();
        Plotwire.save(figure, svg, FileFormat.SVG, SaveOptions.defaults());
        assertThat(svg.toString(StandardCharsets.UTF_8)).contains("23:59").doesNotContain("Jan");
    }

    @Test
    void yearsBesideMeasurementsAreNoMatrix() throws IOException {
        assertThat(show("1990 1 1990.1 7\n1990 2 1990.6 5\n1991 1 1991.1 6\n1991 2 1991.6 9\n"))
                .contains("column 4 over column 3: Lines column 4");
    }

    @Test
    void aLineAndDotsOnOneAxisDifferInColor() throws IOException {
        show("step,train_loss,val_loss\n1,9,8\n2,7,\n3,5,6\n");
        assertThat(((Scatter) axes().get(0).plots().get(1)).color.get())
                .isNotEqualTo(plot(Lines.class).color.get());
    }

    @Test
    void whatCannotBeDrawnIsNamed() {
        assertThatThrownBy(() -> show(CLOUD, "--y", "weight"))
                .hasMessage("a.csv: There is no column \"weight\". The columns are: id, mass, length, sort");
        assertThatThrownBy(() -> show("x,y,dir,speed\n0,0,90,2\n", "--kind", "arrows"))
                .hasMessageContaining("Arrows need --u and --v");
        assertThatThrownBy(() -> show(CLOUD, "--u", "id")).hasMessageContaining("Arrows need --u and --v");
        assertThatThrownBy(() -> show(CLOUD, "--kind", "polar", "--log")).hasMessageContaining("no log scales");
        assertThatThrownBy(() -> show(GRID + "0,0,1\n", "--kind", "heatmap", "--z", "height"))
                .hasMessageContaining("Row 37 repeats");
        assertThatThrownBy(() -> show("a,b\nx,y\nz,w\n")).hasMessageContaining("No column of numbers");
    }

    @Test
    void anyTableAndFlagsGiveAFigureOrAPlainRefusal() throws IOException {
        List<String> flags = List.of(
                "--x=1",
                "--y=2",
                "--y=1,3",
                "--z=3",
                "--color=2",
                "--color=red",
                "--log",
                "--log=x",
                "--u=1",
                "--v=2",
                "--kind=lines",
                "--kind=scatter",
                "--kind=heatmap",
                "--kind=surface",
                "--kind=polar",
                "--kind=arrows");
        int drawn = 0;
        for (int seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            List<IntFunction<String>> kinds = List.of(
                    i -> "" + i,
                    i -> "" + random.nextGaussian(),
                    i -> "7",
                    i -> "NA",
                    i -> "w" + i % 3,
                    i -> LocalDate.ofEpochDay(i).toString(),
                    i -> random.nextBoolean() ? "inf" : "1");
            List<IntFunction<String>> columns = random.ints(1 + random.nextInt(4), 0, kinds.size())
                    .mapToObj(kinds::get)
                    .toList();
            String text = rows(
                    "a,b,c,d".substring(0, 2 * columns.size() - 1),
                    1 + random.nextInt(12),
                    i -> columns.stream().map(column -> column.apply(i)).collect(Collectors.joining(",")));
            Map<String, String> chosen = random.ints(random.nextInt(3), 0, flags.size())
                    .mapToObj(flags::get)
                    .collect(Collectors.toMap(flag -> flag.replaceAll("=.*", ""), flag -> flag, (one, other) -> one));
            try {
                drawn += Math.min(
                        1, show(text, chosen.values().toArray(String[]::new)).size());
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).as("%s of%n%s", chosen, text).hasMessageStartingWith("a.csv: ");
            } catch (RuntimeException e) {
                throw new AssertionError(chosen + " of\n" + text, e);
            }
        }
        assertThat(drawn).isGreaterThan(150);
    }

    @Test
    void aRowThatLacksItsYLeavesAnEmptyColumnInAHeatmap() throws IOException {
        show(GRID + "6,,1\n", "--kind", "heatmap", "--z", "height");
        assertThat(plot(Heatmap.class).x.get().toArray()).containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(plot(Heatmap.class).z.get().get(0, 6)).isNaN();
    }

    @Test
    void aRowWithoutACategoryIsCounted() throws IOException {
        show("fruit,price\npear,3\n#N/A,1\nplum,2\nNA,7\n");
        assertThat(errors.toString()).contains("not drawn: 2 rows that have no \"fruit\"");
    }

    @Test
    void thePartsOfADateAreNeitherMeasuresNorLeftOut() throws IOException {
        assertThat(show("Year,Month,v\n2020,Nov,5\n2020,Dec,3\n2021,Jan,4\n")).containsExactly("v over date: Lines v");
        assertThat(show(rows("day,hour,v", 48, i -> "2020-01-0" + (1 + i / 24) + "," + i % 24 + "," + i * 7 % 31)))
                .containsExactly("v over day: Lines v");
        assertThat(errors.toString()).isEmpty();
    }

    @Test
    void aColumnOfNumbersMayNameTheRuns() throws IOException {
        String mixed = rows("seed,step,reward", 12, i -> (7 + i % 2) + "," + i / 2 + "," + i);
        String inTurn = rows("seed,step,reward", 12, i -> (7 + i / 6) + "," + i % 6 + "," + (i % 6 * 2 + i / 6));
        for (String text : List.of(mixed, inTurn))
            for (String[] flags : new String[][] {{}, {"--color", "seed"}, {"--x", "step", "--y", "reward"}}) {
                assertThat(show(text, flags)).containsExactly("reward over step: Lines 7, Lines 8");
                assertThat(plot(Lines.class).points.get().y().toArray()).containsExactly(0, 2, 4, 6, 8, 10);
            }
        assertThat(errors.toString()).isEmpty();
        assertThat(show(rows("step,stage,loss", 12, i -> i + "," + i / 6 + "," + -i)))
                .hasSize(2);
    }

    @Test
    void metricsOfUnlikeSizeInALongTableGetTheirOwnAxes() throws IOException {
        assertThat(show("metric,value,step\nloss,2,0\ntokens,0,0\nacc,0.1,0\nloss,1,1\ntokens,9000,1\nacc,0.8,1\n"))
                .containsExactly("value over step: Lines loss, Lines acc", "value over step: Lines tokens");
    }

    @Test
    void manyRunsAreToldApartOrTheirColumnIsNamed() throws IOException {
        IntFunction<String> row = i -> i % 10 + ",run" + i / 10 + "," + i * 7 % 13;
        show(rows("step,run,loss", 300, row));
        assertThat(axes().get(0).plots()).hasSize(30);
        assertThat(errors.toString()).isEmpty();

        show(rows("step,run,loss", 500, row));
        assertThat(errors.toString()).contains("the 50 series in \"run\" are too many to tell apart");
        show(rows(
                "date,country,cases", 500, i -> LocalDate.of(2024, 1, 1 + i / 50) + ",c" + i % 50 + "," + i * 7 % 13));
        assertThat(errors.toString()).contains("the 50 series in \"country\" are too many to tell apart");
    }

    @Test
    void theRowsOfAnotherMetricAreNoGaps() throws IOException {
        show("step,train,test\n1,9,\n2,8,\n2,,5\n3,7,\n4,nan,\n5,6,\n5,,4\n");
        assertThat(plot(Lines.class).points.get().y().toArray()).containsExactly(9, 8, 7, Double.NaN, 6);
        assertThat(errors.toString()).isEmpty();
    }

    @Test
    void aRunThatDivergesDoesNotLookFinished() throws IOException {
        show("step,loss\n1,9\n2,8\n3,inf\n4,nan\n5,nan\n");
        assertThat(((Axis) axes().get(0)).xLimits.get().to()).isEqualTo(5);
        assertThat(errors.toString())
                .contains(
                        "\"loss\" is missing or infinite in the 3 rows after step 2",
                        "1 row that has an infinite \"loss\"");
        show("run,step,loss\na,1,9\na,2,8\na,3,7\nb,1,9\nb,2,nan\nb,3,nan\n");
        assertThat(errors.toString()).contains("\"loss\" of run b is missing or infinite in the 2 rows after step 1");
    }
}
