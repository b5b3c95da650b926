package dev.plotwire.graphs.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFilesTest {
    @TempDir
    Path folder;

    private Graph<FileNode, FileEdge> read(String name, String text) throws IOException {
        return GraphFiles.read(Files.writeString(folder.resolve(name), text));
    }

    private static List<String> edgesOf(Graph<FileNode, FileEdge> graph) {
        return graph.edgeSet().stream()
                .map(edge -> edge + " " + graph.getEdgeWeight(edge))
                .toList();
    }

    @Test
    void everyFormatKeepsLabelsAndWeightsInAnyEncoding() throws IOException {
        Map<String, String> files = Map.of(
                "a.gml",
                        "graph [ directed 1\nnode [ id 1 label \"Zo&euml;\" ]\nnode [ id 2 label \"b c\" ]\nedge [ source 1 target 2 value 2.5 label \"x\" ] ]",
                "a.DOT", "/* graph */ digraph { 1 -> \"b c\" [label=x, weight=2.5];\n1 [label=\"Zoë\"] }",
                "a.csv", "Title\nTarget;Source;Weight;Label;Type\n\n\"b c\";Zoë;2,5;x;Directed\n",
                "a.graphml",
                        "<?xml version='1.0' encoding='UTF-8'?><graphml><key id='w' attr.name='weight'><default>2.5</default></key><key id='l' attr.name='label'/>\n<graph edgedefault='directed'>"
                                + "<edge source='1' target='b c'><data key='l'>x</data></edge><node id='1'><data key='l'>Zoë</data></node><node id='b c'/></graph></graphml>");
        for (var file : files.entrySet()) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                Path path = Files.write(
                        folder.resolve(file.getKey()),
                        file.getValue().replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
                assertThat(edgesOf(GraphFiles.read(path))).as(file.getKey()).containsExactly("Zoë → b c: x 2.5");
            }
        }
        assertThat(edgesOf(read("a.edgelist", "# note\n 1  2 {'weight': 3}\n2\t3 {}\n")))
                .containsExactly("1 – 2 3.0", "2 – 3 1.0");
    }

    @Test
    void aBrokenFileNamesItsLine() {
        Map.of(
                        "a.gml",
                        "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]",
                        "b.gml",
                        "\n\ngraph [ node [ id 1 ]",
                        "a.dot",
                        "graph {\na -- b\n-- ; }",
                        "a.csv",
                        "a,b\nb,c\nc,\nd,e",
                        "a.edges",
                        "a b\n\nc",
                        "a.graphml",
                        "<graphml>\n<graph>\n<node></graph>")
                .forEach((name, text) -> assertThatThrownBy(() -> read(name, text))
                        .isInstanceOf(FileFormatException.class)
                        .hasMessageContaining(name + ": line 3"));
    }

    @Test
    void xmlReadsNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertThatThrownBy(
                        () -> read(
                                "a.graphml",
                                "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri()
                                        + "'>]><graphml><graph><node id='1'><data key='label'>&x;</data></node></graph></graphml>"))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining("entity")
                .hasMessageNotContaining("private");
    }

    @TestFactory
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    Stream<DynamicTest> realFiles() throws IOException {
        Path data = Path.of(System.getenv("PLOTWIRE_SHARED"), "data");
        return new ObjectMapper()
                .readTree(data.resolve("expected.json").toFile()).properties().stream()
                        .filter(file -> file.getKey().startsWith("graphs/"))
                        .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> {
                            JsonNode expected = file.getValue().get("expected");
                            Graph<FileNode, FileEdge> graph = GraphFiles.read(data.resolve(file.getKey()));
                            assertThat(graph.vertexSet())
                                    .hasSize(expected.get("nodes").asInt());
                            assertThat(graph.edgeSet())
                                    .hasSize(expected.get("edges").asInt());
                            assertThat(new ConnectivityInspector<>(graph).connectedSets())
                                    .hasSize(expected.get("components").asInt());
                            if (!expected.get("directed").isNull())
                                assertThat(graph.getType().isDirected())
                                        .isEqualTo(expected.get("directed").asBoolean());
                            if (expected.has("weight"))
                                assertThat(graph.edgeSet().stream()
                                                .mapToDouble(graph::getEdgeWeight)
                                                .sum())
                                        .isEqualTo(expected.at("/weight/sum").asDouble());
                        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node1,node2/Ann,Bo/Bo,Cy | Ann – Bo 1.0, Bo – Cy 1.0 |
            gene_A,gene_B/p53,mdm2 | p53 – mdm2 1.0 |
            n1,n2/n3,n4 | n1 – n2 1.0, n3 – n4 1.0 |
            Ann,Bo/Cy,Di | Ann – Bo 1.0, Cy – Di 1.0 |
            von,nach,Gewicht/a,b,2/b,c,3 | a – b 2.0, b – c 3.0 |
            source_id,target_id/#a,b/c,#a | #a – b 1.0, c – #a 1.0 |
            '#a #b/#b c' | #a – #b 1.0, #b – c 1.0 |
            '#made today by hand/#source,target/1,2/#2,3/3,4' | 1 – 2 1.0, 3 – 4 1.0 | line 4: a line that looks like an edge is taken for a comment
            a,b,2/b,c,n.a./c,d,? | a – b 2.0, b – c 1.0, c – d 1.0 | line 2: a weight is not a number, and counts as 1 ("n.a."); 1 more like it
            a,b,knows/b,c,pays | a – b: knows 1.0, b – c: pays 1.0 |
            from,to,weight/a,b,2/b,c,3/Summe,,5 | a – b 2.0, b – c 3.0 | line 4: a line below the edges has no target, and is left out
            """)
    void anEdgeListLosesNoEdgeAndGainsNone(String lines, String edges, String warning) throws IOException {
        List<String> warnings = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("edges.csv"), lines.replace('/', '\n'));

        assertThat(String.join(", ", edgesOf(GraphFiles.read(file, warnings::add))))
                .isEqualTo(edges);
        assertThat(warnings).isEqualTo(warning == null ? List.of() : List.of(file + ": " + warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.csv | source,target,type~a,b,Directed~b,c,Undirected
            a.dot | digraph { a -> b; b -> c [dir=none] }
            a.graphml | <graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b' directed='true'/><edge source='b' target='c'/></graph></graphml>
            """)
    void anEdgeWithoutADirectionGetsNoneFromTheOthers(String name, String text) throws IOException {
        Graph<FileNode, FileEdge> graph = read(name, text.replace('~', '\n'));
        assertThat(edgesOf(graph)).containsExactly("a → b 1.0", "b – c 1.0");
        assertThat(graph.edgeSet()).map(FileEdge::isDirected).containsExactly(true, false);
    }

    @Test
    void twoSpellingsOfAnAccentNameOneNode() throws IOException {
        assertThat(read("a.csv", "a,Zo\u00eb\nb,Zoe\u0308\n").vertexSet())
                .map(FileNode::id)
                .containsExactly("a", "Zoë", "b");
    }
}
