package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads Graphviz's language, after that program's grammar. */
final class DotReader {
    private static final int DEEPEST = 100;
    /** Two subgraphs of a few lines each could otherwise ask for billions. */
    private static final long MOST_EDGES_OF_A_STATEMENT = 1_000_000;

    private final DotTokens tokens;
    private final RawGraph raw;
    private final DotGraph graph;

    private DotReader(DotTokens tokens, RawGraph raw) throws FileFormatException {
        this.tokens = tokens;
        this.raw = raw;
        boolean isStrict = tokens.accept("strict");
        boolean isDirected = tokens.accept("digraph");
        if (!isDirected && !tokens.accept("graph")) throw tokens.unexpected("\"graph\" or \"digraph\"");
        graph = new DotGraph(tokens.isAtId() ? tokens.id().text() : "", isDirected, isStrict);
    }

    static void read(String text, RawGraph raw) throws FileFormatException {
        var tokens = new DotTokens(text, raw);
        int count = 0;
        do {
            var reader = new DotReader(tokens, raw);
            reader.body(reader.graph.root, 0);
            reader.graph.addTo(raw, ++count == 1 ? "" : "graph " + count + ": ");
            // Graphviz draws a graph that a semicolon follows, and only then complains.
            tokens.accept(";");
        } while (!tokens.peek().is(""));
    }

    private void body(DotGraph.Scope scope, int depth) throws FileFormatException {
        int opened = tokens.peek().line();
        if (depth > DEEPEST) throw raw.broken(opened, "subgraphs are nested more than " + DEEPEST + " deep");
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.peek().is("")) throw raw.broken(opened, "a \"{\" is never closed");
            statement(scope, depth);
            tokens.accept(";");
        }
    }

    private void statement(DotGraph.Scope scope, int depth) throws FileFormatException {
        int line = tokens.peek().line();
        if (tokens.accept("graph")) defaults();
        else if (tokens.accept("node")) scope.nodeDefaults.putAll(defaults());
        else if (tokens.accept("edge")) scope.edgeDefaults.putAll(defaults());
        else if (!tokens.isAtId()) edgesFrom(end(scope, depth), line, scope, depth);
        else {
            DotTokens.Token first = tokens.id();
            if (tokens.accept("=")) {
                tokens.id();
                return;
            }
            List<DotGraph.Node> nodes = nodeList(first, scope);
            if (isAtOperator()) edgesFrom(nodes, line, scope, depth);
            else {
                Map<String, DotTokens.Token> attributes = attributes();
                nodes.forEach(node -> node.attributes().putAll(attributes));
            }
        }
    }

    /** The edges are made last, since a subgraph may gain members until the statement ends. */
    private void edgesFrom(Collection<DotGraph.Node> first, int line, DotGraph.Scope scope, int depth)
            throws FileFormatException {
        List<Collection<DotGraph.Node>> ends = new ArrayList<>(List.of(first));
        while (isAtOperator()) {
            tokens.expect(graph.isDirected ? "->" : "--");
            ends.add(end(scope, depth));
        }
        Map<String, DotTokens.Token> attributes = attributes();
        long count = 0;
        for (int i = 1; i < ends.size(); i++)
            count += (long) ends.get(i - 1).size() * ends.get(i).size();
        if (count > MOST_EDGES_OF_A_STATEMENT)
            throw raw.broken(
                    line, "one statement makes " + count + " edges, and the limit is " + MOST_EDGES_OF_A_STATEMENT);
        for (int i = 1; i < ends.size(); i++) {
            for (DotGraph.Node tail : ends.get(i - 1)) {
                for (DotGraph.Node head : ends.get(i)) graph.edge(tail, head, line, scope, attributes);
            }
        }
    }

    private boolean isAtOperator() {
        return tokens.peek().is("->") || tokens.peek().is("--");
    }

    private Collection<DotGraph.Node> end(DotGraph.Scope scope, int depth) throws FileFormatException {
        if (tokens.isAtId()) return nodeList(tokens.id(), scope);
        boolean hasKeyword = tokens.accept("subgraph");
        if (!hasKeyword && !tokens.peek().is("{")) throw tokens.unexpected("a node or a subgraph");
        DotGraph.Scope inner = scope.subgraph(tokens.isAtId() ? tokens.id().text() : null);
        body(inner, depth + 1);
        return inner.members;
    }

    private List<DotGraph.Node> nodeList(DotTokens.Token first, DotGraph.Scope scope) throws FileFormatException {
        List<DotGraph.Node> nodes = new ArrayList<>();
        for (DotTokens.Token id = first; ; id = tokens.id()) {
            nodes.add(graph.node(id.text(), scope));
            // A port and a compass point say only where an edge meets its node.
            for (int part = 0; part < 2 && tokens.accept(":"); part++) tokens.id();
            if (!tokens.accept(",")) return nodes;
        }
    }

    private Map<String, DotTokens.Token> defaults() throws FileFormatException {
        if (!tokens.peek().is("[")) throw tokens.unexpected("\"[\"");
        return attributes();
    }

    private Map<String, DotTokens.Token> attributes() throws FileFormatException {
        Map<String, DotTokens.Token> attributes = new HashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String name = tokens.id().text();
                // Older versions of Graphviz take a name without a value, and so did the first release.
                DotTokens.Token value = tokens.accept("=") ? tokens.id() : null;
                if (value != null && DotGraph.reads(name)) attributes.put(name, value);
                if (!tokens.accept(",")) tokens.accept(";");
            }
        }
        return attributes;
    }
}
