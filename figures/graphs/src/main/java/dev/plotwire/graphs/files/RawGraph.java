package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/** The nodes and edges that a reader has parsed so far. A node's label may come after the edges that name it. */
final class RawGraph {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** An edge. Line 0 is unknown. */
    static final class Link {
        final String source;
        final String target;
        final long line;
        String label = "";
        double weight = 1;
        /** Whether it has no direction even if other edges have one. */
        boolean isUndirected;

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
    private final Map<String, String> firstWarnings = new LinkedHashMap<>();
    private final Map<String, Integer> warningCounts = new HashMap<>();

    RawGraph(Path file) {
        this.file = file;
    }

    void node(String id) {
        labels.putIfAbsent(id, id);
    }

    Link edge(String source, String target, long line) {
        links.add(new Link(source, target, line));
        return links.get(links.size() - 1);
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text.strip()).matches();
    }

    /** Shortens a file's text for a message. */
    static String quoted(String text) {
        return '"' + (text.length() > 40 ? text.substring(0, 40) + "…" : text).replace('\n', ' ') + '"';
    }

    /** An empty text leaves the weight at 1, and so does a word, with a warning. */
    void weigh(Link link, String text) {
        if (isNumber(text)) link.weight = Double.parseDouble(text);
        else if (!text.isBlank())
            warn(link.line, "a weight is not a number, and counts as 1", " (" + quoted(text) + ")");
    }

    void warn(long line, String problem) {
        warn(line, problem, "");
    }

    private void warn(long line, String problem, String example) {
        firstWarnings.putIfAbsent(problem, file + ": line " + line + ": " + problem + example);
        warningCounts.merge(problem, 1, Integer::sum);
    }

    /** Returns one warning for each kind of problem. */
    List<String> warnings() {
        return firstWarnings.entrySet().stream()
                .map(first -> {
                    int more = warningCounts.getOrDefault(first.getKey(), 1) - 1;
                    return first.getValue() + (more > 0 ? "; " + more + " more like it" : "");
                })
                .toList();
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
            boolean hasDirection = isDirected && !link.isUndirected;
            var edge = new FileEdge(link.label, source + (hasDirection ? " → " : " – ") + target, hasDirection);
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
