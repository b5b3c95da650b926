package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.graphs.files.FileEdge;
import dev.plotwire.graphs.files.FileNode;
import dev.plotwire.graphs.files.GraphFiles;
import dev.plotwire.programs.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Compares the DOT reader with Graphviz's own programs. */
class GraphvizTest {
    @TempDir
    Path folder;

    private static void assertAsGraphviz(Path file) throws IOException {
        Graph<FileNode, FileEdge> graph = GraphFiles.read(file, warning -> {});
        assertThat(Programs.run("gc", "-n", "-e", file.toString()).strip())
                .as(file.toString())
                .matches("(?s)" + graph.vertexSet().size() + "\\s+"
                        + graph.edgeSet().size() + "\\s.*");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    void realFilesHaveTheCountsThatGcGives() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getenv("PLOTWIRE_SHARED"), "data", "graphs"))) {
            List<Path> files =
                    all.filter(file -> file.toString().endsWith(".dot")).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) assertAsGraphviz(file);
        }
    }

    @Test
    void randomGraphsHaveTheSameNodesAndEdges() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            String text = new RandomDot(seed).graph();
            Path file = Files.writeString(folder.resolve(seed + ".dot"), text);
            assertAsGraphviz(file);
            Graph<FileNode, FileEdge> graph = GraphFiles.read(file, warning -> {});
            List<String> edges = graph.edgeSet().stream()
                    .map(edge -> graph.getEdgeSource(edge).id() + "~"
                            + graph.getEdgeTarget(edge).id() + "~" + edge.label())
                    .toList();
            String listing =
                    "E { printf(\"%s~%s~%s\\n\", $.tail.name, $.head.name, hasAttr($, \"label\") ? $.label : \"\") }";
            assertThat(edges)
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(Programs.run("gvpr", listing, file.toString())
                            .lines()
                            .toList());
        }
    }

    @Test
    void damagedFilesAreReadAsGraphvizReadsThemOrRefusedInOneLine() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Path file = Files.writeString(folder.resolve("damaged.dot"), new RandomDot(seed).damagedGraph());
            boolean isValid = seed < 300
                    && Programs.run("sh", "-c", "\"$0\" \"$1\" 2>&1 || true", Programs.require("gc"), file.toString())
                            .matches("\\s*\\d+\\s+\\d+ .*\\n");
            try {
                if (isValid) assertAsGraphviz(file);
                else GraphFiles.read(file, warning -> {});
            } catch (FileFormatException e) {
                assertThat(isValid).as("%s in %s", e, Files.readString(file)).isFalse();
                assertThat(e.getMessage())
                        .startsWith(file + ": ")
                        .hasLineCount(1)
                        .hasSizeLessThan(300);
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 2900);
    }
}
