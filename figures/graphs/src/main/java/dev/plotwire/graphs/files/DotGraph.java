package dev.plotwire.graphs.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One graph of a DOT file, with Graphviz's rules for defaults, subgraphs and repeated edges. */
final class DotGraph {
    /** Only these attributes are kept, so that a default costs little in each of many nodes. */
    private static final Set<String> READ =
            Set.of("label", "xlabel", "headlabel", "taillabel", "shape", "weight", "key", "style", "dir");

    /** The graph itself, or a subgraph. One that is named again in the same parent is continued. */
    static final class Scope {
        final Set<Node> members = new TreeSet<>(Comparator.comparingInt(Node::number));
        final Map<String, DotTokens.Token> nodeDefaults = new HashMap<>();
        final Map<String, DotTokens.Token> edgeDefaults = new HashMap<>();
        private final Map<String, Scope> named = new HashMap<>();
        private final @Nullable Scope parent;

        private Scope(@Nullable Scope parent) {
            this.parent = parent;
        }

        Scope subgraph(@Nullable String name) {
            return name == null ? new Scope(this) : named.computeIfAbsent(name, fresh -> new Scope(this));
        }

        private Map<String, DotTokens.Token> inherited(Function<Scope, Map<String, DotTokens.Token>> defaults) {
            Map<String, DotTokens.Token> all = parent == null ? new HashMap<>() : parent.inherited(defaults);
            all.putAll(defaults.apply(this));
            return all;
        }
    }

    record Node(int number, String name, Map<String, DotTokens.Token> attributes) {}

    private record Link(Node tail, Node head, int line, Map<String, DotTokens.Token> attributes) {}

    private record Identity(int tail, int head, String key) {}

    final Scope root = new Scope(null);
    final boolean isDirected;
    private final boolean isStrict;
    private final String name;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Identity, Link> identified = new HashMap<>();

    DotGraph(String name, boolean isDirected, boolean isStrict) {
        this.name = name;
        this.isDirected = isDirected;
        this.isStrict = isStrict;
    }

    static boolean reads(String attribute) {
        return READ.contains(attribute);
    }

    /** A node takes the defaults of the place where it is first named. */
    Node node(String id, Scope scope) {
        Node node = nodes.get(id);
        if (node == null) {
            node = new Node(nodes.size(), id, scope.inherited(each -> each.nodeDefaults));
            nodes.put(id, node);
        }
        for (Scope around = scope; around.parent != null && around.members.add(node); ) around = around.parent;
        return node;
    }

    /** An edge with a key, or any edge of a strict graph, is the same edge when it is named again. */
    void edge(Node tail, Node head, int line, Scope scope, Map<String, DotTokens.Token> attributes) {
        DotTokens.Token key = attributes.get("key");
        Identity identity = !isStrict && key == null
                ? null
                : new Identity(
                        isDirected ? tail.number : Math.min(tail.number, head.number),
                        isDirected ? head.number : Math.max(tail.number, head.number),
                        key == null || isStrict ? "" : key.text());
        Link link = identified.get(identity);
        if (link == null) {
            link = new Link(tail, head, line, scope.inherited(each -> each.edgeDefaults));
            links.add(link);
            if (identity != null) identified.put(identity, link);
        }
        link.attributes.putAll(attributes);
    }

    /** Takes a prefix for the ids, which keeps the graphs of one file apart. */
    void addTo(RawGraph raw, String prefix) {
        raw.isDirected |= isDirected;
        for (Node node : nodes.values()) {
            node.attributes.putIfAbsent("label", new DotTokens.Token(DotTokens.Kind.QUOTED, "\\N", 0));
            raw.labels.put(prefix + node.name, labelOf(node.attributes, Map.of("N", node.name, "G", name)));
            DotTokens.Token style = node.attributes.get("style");
            if (style != null && style.text().contains("invis"))
                raw.warn(style.line(), "an invisible node is drawn like any other");
        }
        for (Link link : links) {
            RawGraph.Link added = raw.edge(prefix + link.tail.name, prefix + link.head.name, link.line);
            added.isUndirected = !isDirected || textOf(link.attributes, "dir").equals("none");
            if (link.attributes.isEmpty()) continue;
            String whole = link.tail.name + (isDirected ? "->" : "--") + link.head.name;
            added.label =
                    labelOf(link.attributes, Map.of("T", link.tail.name, "H", link.head.name, "E", whole, "G", name));
            raw.weigh(added, textOf(link.attributes, "weight"));
            if (textOf(link.attributes, "style").contains("invis"))
                raw.warn(link.line, "an invisible edge is drawn like any other");
            if (!(textOf(link.attributes, "headlabel") + textOf(link.attributes, "taillabel")).isEmpty())
                raw.warn(link.line, "\"headlabel\" and \"taillabel\" are not drawn");
            if (!List.of("", "none", isDirected ? "forward" : "").contains(textOf(link.attributes, "dir")))
                raw.warn(link.line, "the attribute \"dir\" is ignored, so an edge runs as it is written");
        }
    }

    /** An external label goes on a line below the other. */
    private static String labelOf(Map<String, DotTokens.Token> attributes, Map<String, String> names) {
        boolean isRecord = textOf(attributes, "shape").matches("M?record");
        return Stream.of("label", "xlabel")
                .flatMap(key -> Stream.ofNullable(attributes.get(key))
                        .map(label -> DotLabels.plain(label, isRecord && key.equals("label"), names)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String textOf(Map<String, DotTokens.Token> attributes, String key) {
        DotTokens.Token value = attributes.get(key);
        return value == null ? "" : value.text();
    }
}
