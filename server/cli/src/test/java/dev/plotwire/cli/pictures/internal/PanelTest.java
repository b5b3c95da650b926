package dev.plotwire.cli.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.TableFlags;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.files.FileEdge;
import dev.plotwire.graphs.files.FileNode;
import dev.plotwire.graphs.files.GraphFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelTest {
    private final Figure figure = new Figure();

    private Axis reload(Panel panel, String text) throws IOException {
        Files.writeString(panel.input().file(), text);
        panel.load();
        return (Axis) figure.grid().children().get(0).block();
    }

    @Test
    void aRewrittenGraphKeepsItsAxisUnlessItIsLaidOutAnotherWay(@TempDir Path folder) throws IOException {
        var panel = new Panel(
                new Input(folder.resolve("a.dot"), new TableFlags(), Input.Reading.BY_CONTENT),
                figure.at(0, 0),
                "title",
                new PlotFlags(),
                new Terminal(new PrintWriter(Writer.nullWriter())));
        Axis layered = reload(panel, "digraph { a -> b }");
        assertThat(reload(panel, "digraph { a -> b -> c }")).isSameAs(layered);
        assertThat(layered.autoLimitAspect.get()).isEmpty();
        assertThat(reload(panel, "graph { a -- b -- c }").autoLimitAspect.get()).hasValue(1);
    }

    @Test
    void edgesShowTheirWeightsAndTheirOwnDirections(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "source,target,type,weight\na,b,Directed,-3\nb,c,Undirected,2.5\n");
        Graph<FileNode, FileEdge> graph = GraphFiles.read(file);
        @SuppressWarnings("unchecked")
        var plot = (GraphPlot<FileNode, FileEdge>)
                GraphPicture.of(graph, new PlotFlags(), note -> {}).plots().get(0);
        assertThat(graph.edgeSet()).map(plot.arrowVisible::valueOf).containsExactly(true, false);
        assertThat(graph.edgeSet())
                .map(edge -> plot.edgeLabel.valueOf(edge).toString())
                .containsExactly("−3", "2.5");
        assertThat(graph.edgeSet())
                .map(edge -> Math.round(plot.edgeWidth.valueOf(edge).doubleValue()))
                .containsExactly(1L, 5L);
    }
}
