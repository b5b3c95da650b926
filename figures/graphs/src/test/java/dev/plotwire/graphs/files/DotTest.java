package dev.plotwire.graphs.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Graph<FileNode, FileEdge> read(String text) throws IOException {
        return GraphFiles.read(Files.writeString(folder.resolve("a.dot"), text), warnings::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '\'', textBlock = """
            a [label="x" + "y"] ~ xy
            a [label="\\N of \\G\\lnext\\l"] ~ a of g/next
            a [label="C:\\\\new &amp; \\"old\\""] ~ C:\\new & "old"
            a [label=<<font point-size="10">org</font><br/>co<b>re</b> &lt;1&gt;>] ~ org/core <1>
            a [label=<<table><tr><td>k</td><td>v</td></tr><tr><td>w</td></tr></table>>] ~ k v/w
            node [shape=record]; a [label="<p> left|{x\\|y||<q>z}"] ~ left | x|y | z
            a [label="<p> left|right"] ~ <p> left|right
            a; node [label=late] ~ a
            { node [label=inner] } a ~ a
            node [label=outer]; { a } ~ outer
            a [label="" xlabel=beside] ~ beside
            a [xlabel=beside] ~ a/beside
            """)
    void aLabelIsWholePlainText(String statements, String label) throws IOException {
        assertThat(read("graph g {" + statements + "}").vertexSet())
                .containsExactly(new FileNode("a", label.replace('/', '\n')));
    }

    @Test
    void anEdgeReachesEveryMemberOfAGroupAlsoIfItWasNamedBefore() throws IOException {
        assertThat(read("digraph { b; c; a -> {b c} [label=\"\\E\"] }").edgeSet())
                .map(FileEdge::label)
                .containsExactly("a->b", "a->c");
    }

    @Test
    void theGraphsOfOneFileStayApart() throws IOException {
        assertThat(read("graph { a -- b } graph { a -- c }").vertexSet())
                .map(FileNode::label)
                .containsExactly("a", "b", "a", "c");
    }

    @Test
    void whatWouldChangeThePictureAndIsIgnoredIsAWarning() throws IOException {
        read("digraph { edge [dir=back]\n a -> b -> c\n c -> d [style=invis, dir=forward] }");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("line 2", "\"dir\"", "1 more"),
                        second -> assertThat(second).contains("line 3", "invisible"));
    }

    @Test
    void deepNestingAndHugeProductsAreRefused() {
        assertThatThrownBy(() -> read("graph " + "{".repeat(20_000) + "}".repeat(20_000)))
                .hasMessageEndingWith("nested more than 100 deep");
        String group =
                IntStream.range(0, 30_000).mapToObj(Integer::toString).collect(Collectors.joining(" ", "{", "}"));
        assertThatThrownBy(() -> read("graph {" + group + "--" + group + "}")).hasMessageContaining("900000000 edges");
    }

    @Test
    void invisibleNodesAndLabelsAtAnEndAreWarnings() throws IOException {
        read("graph { a\n b [style=invis]\n a -- b [headlabel=H] }");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("line 2", "invisible node"),
                        second -> assertThat(second).contains("line 3", "headlabel"));
    }
}
