package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/** What a reader has found so far. A node's label may come after the edges that name it. */
final class GraphDraft {
    /** An edge. Line 0 is unknown. */
    static final class Link {
        final String source;
        final String target;
        final long line;
        String label = "";
        double weight = 1;

        Link(String source, String target, long line) {
            this.source = source;
            this.target = target;
            this.line = line;
        }
    }

    final Path file;
    final Map<String, String> labels = new LinkedHashMap<>();
    final List<Link> links = new ArrayList<>();
    boolean isDirected;

    GraphDraft(Path file) {
        this.file = file;
    }

    void node(String id) {
        labels.putIfAbsent(id, id);
    }

    Link edge(String source, String target, long line) {
        links.add(new Link(source, target, line));
        return links.get(links.size() - 1);
    }

    double weight(String text, long line) throws FileFormatException {
        if (text.strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) return Double.parseDouble(text);
        throw broken(line, "the weight \"" + text + "\" is not a number");
    }

    FileFormatException broken(long line, String problem) {
        return line > 0 ? new FileFormatException(file, line, problem) : new FileFormatException(file, problem);
    }

    Graph<FileNode, FileEdge> build() throws FileFormatException {
        Graph<FileNode, FileEdge> graph =
                isDirected ? new DirectedWeightedPseudograph<>(null, null) : new WeightedPseudograph<>(null, null);
        labels.forEach((id, label) -> graph.addVertex(new FileNode(id, label)));
        for (Link link : links) {
            FileNode source = declared(link.source, link);
            FileNode target = declared(link.target, link);
            var edge = new FileEdge(link.label, source + (isDirected ? " → " : " – ") + target);
            graph.addEdge(source, target, edge);
            graph.setEdgeWeight(edge, link.weight);
        }
        return graph;
    }

    private FileNode declared(String id, Link link) throws FileFormatException {
        String label = labels.get(id);
        if (label == null)
            throw broken(link.line, "an edge names the node \"" + id + "\", which the file does not have");
        return new FileNode(id, label);
    }
}
