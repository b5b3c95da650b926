package dev.plotwire.cli.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Label;
import dev.plotwire.cli.inputs.internal.Content;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.TableFlags;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Placement;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class FollowedChartTest {
    private static final double GAP = Double.NaN;

    private final Figure figure = new Figure();
    private final StringWriter errors = new StringWriter();
    private final StringBuilder log = new StringBuilder();
    private int keepLast = Integer.MAX_VALUE;
    private Panel panel;

    private void follow(String header, String... flags) {
        var parsed = new PlotFlags();
        new CommandLine(parsed).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags);
        var input = new Input(Path.of("a.csv"), new TableFlags(), parsed.reading());
        panel = new Panel(input, figure.at(0, 0), "title", parsed, new Terminal(new PrintWriter(errors)));
        panel.startFollowing();
        log.append(header).append('\n');
    }

    /** Shows the log with more rows, which all come at once. */
    private void write(String... rows) throws IOException {
        for (String row : rows) log.append(row).append('\n');
        TableFiles.follow(
                new ByteArrayInputStream(log.toString().getBytes(StandardCharsets.UTF_8)),
                TableOptions.defaults(),
                keepLast,
                panel::warn,
                table -> panel.show(new Content.OfTable(table)));
    }

    private static <B> Stream<B> blocks(Grid grid, Class<B> type) {
        return grid.children().stream()
                .map(Placement::block)
                .flatMap(block -> block instanceof Grid inner
                        ? blocks(inner, type)
                        : Stream.of(block).filter(type::isInstance).map(type::cast));
    }

    private List<Plot<?>> plots() {
        return blocks(figure.grid(), Axis.class)
                .flatMap(axis -> axis.plots().stream())
                .toList();
    }

    private double[] stepsOf(int line) {
        return ((Lines) plots().get(line)).points.get().x().toArray();
    }

    @Test
    void stepsThatStartAgainBreakTheSameLineAndAreAWarningInThePage() throws IOException {
        follow("step,loss");
        write("1,9", "2,8", "3,7");
        Plot<?> line = plots().get(0);
        write("2,8.5");
        write("3,7.5");
        assertThat(plots()).containsExactly(line);
        assertThat(stepsOf(0)).containsExactly(1, 2, 3, GAP, 2, 3);
        assertThat(errors.toString()).hasLineCount(1).contains("a.csv: row 4: step goes back to 2");
        assertThat(blocks(figure.grid(), Label.class))
                .singleElement()
                .satisfies(label -> assertThat(label.text.get().toString()).contains("step goes back to 2"));
    }

    @Test
    void aLogThatHasRestartedBeforeItIsFollowedIsLinesWhateverItsNames() throws IOException {
        follow("seen,loss");
        write("10,9", "20,3", "30,7", "40,1", "20,8", "30,2");
        assertThat(stepsOf(0)).containsExactly(10, 20, 30, 40, GAP, 20, 30);
    }

    @Test
    void eachSeriesOfALongTableBreaksOnItsOwn() throws IOException {
        follow("step,split,loss");
        for (int step : new int[] {1, 2, 3, 2, 3}) write(step + ",train,1." + step, step + ",test,2." + step);
        assertThat(plots()).hasSize(2);
        assertThat(List.of(stepsOf(0), stepsOf(1)))
                .allSatisfy(steps -> assertThat(steps).containsExactly(1, 2, 3, GAP, 2, 3));
    }

    @Test
    void aWordAmongTheNumbersIsAGapInTheSameLine() throws IOException {
        follow("step,loss");
        write("1,9", "2,8");
        Lines line = (Lines) plots().get(0);
        write("3,diverged", "4,6");
        assertThat(plots()).containsExactly(line);
        assertThat(line.points.get().y().toArray()).containsExactly(9, 8, GAP, 6);
    }

    @Test
    void aCurveThatWasAskedForMayTurnBack() throws IOException {
        follow("a,b", "--kind", "lines", "--x", "a", "--y", "b");
        write(IntStream.range(0, 40)
                .mapToObj(i -> Math.sin(i / 3.0) + "," + Math.cos(i / 3.0))
                .toArray(String[]::new));
        assertThat(stepsOf(0)).hasSize(40);
    }

    @Test
    void aCloudThatRisesAtFirstBecomesAScatter() throws IOException {
        follow("mass,length");
        write("0.1,0.5", "0.3,0.2", "0.7,0.9");
        var random = new SplittableRandom(1);
        for (int i = 0; i < 30; i++) write(random.nextDouble() + "," + random.nextDouble());
        assertThat(plots()).singleElement().isInstanceOf(Scatter.class);
    }

    @Test
    void aGridWhoseFirstLineLooksLikeASeriesBecomesAHeatmapAndStaysOne() throws IOException {
        follow("x,y,height");
        for (int i = 0; i < 150; i++) write(i % 25 + "," + i / 25 + "," + i * 7 % 31);
        Heatmap cells = (Heatmap) plots().get(0);
        write("oops,5,1", "0,0,99");
        assertThat(plots()).containsExactly(cells);
        assertThat(cells.z.get().values().get(0)).isEqualTo(99);
    }

    @Test
    void manyColumnsWithoutNamesStayLinesThroughARestart() throws IOException {
        follow("# no header");
        write(IntStream.range(0, 30)
                .mapToObj(i -> i + ("," + i * 7 % 11).repeat(8))
                .toArray(String[]::new));
        write("10" + ",1".repeat(8));
        assertThat(plots()).isNotEmpty().allMatch(Lines.class::isInstance);
    }

    @Test
    void aWindowGoesOnCountingRows() throws IOException {
        keepLast = 3;
        follow("loss");
        write("5", "9", "3", "8", "1");
        assertThat(stepsOf(0)).containsExactly(3, 4, 5);
    }

    @Test
    void aSeriesKeepsItsLineWhenAnotherLeavesTheWindow() throws IOException {
        keepLast = 4;
        follow("step,run,loss", "--color", "run");
        write("1,a,5", "2,a,6", "3,b,7", "4,b,8");
        List<Plot<?>> before = plots();
        write("5,b,9", "6,b,1");
        assertThat(plots()).isEqualTo(before);
        assertThat(stepsOf(0)).isEmpty();
        assertThat(stepsOf(1)).containsExactly(3, 4, 5, 6);
    }
}
