package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tidy tree. A directed graph's edges run from parent to child. Any other graph than a tree is refused. */
public final class TreeLayout implements GraphLayout {
    static final TreeLayout DEFAULT = new TreeLayout(null, Map.of());

    private final @Nullable Object root;
    private final Map<?, ? extends Number> sizes;

    private TreeLayout(@Nullable Object root, Map<?, ? extends Number> sizes) {
        this.root = root;
        this.sizes = sizes;
    }

    /**
     * Returns a copy that hangs from a vertex, whatever the edges' directions. Default: the one without a parent; if
     * undirected, the first.
     */
    public TreeLayout root(Object vertex) {
        return new TreeLayout(vertex, sizes);
    }

    /** Returns a copy in which some vertices take other room, to their right and above them. Default: 1 each. */
    public TreeLayout nodeSizes(Map<?, ? extends Number> sizesByVertex) {
        return new TreeLayout(root, Map.copyOf(sizesByVertex));
    }

    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        int size = graph.vertices().size();
        if (size == 0) return Points.NONE;
        double[] room = Checks.perVertex(graph, sizes);
        Adjacency links = Adjacency.unweighted(graph);
        int top = root != null ? graph.indexOf(root) : graph.isDirected() ? orphan(graph) : 0;
        TreeNode[] nodes = new TreeNode[size];
        nodes[top] = new TreeNode(null, room[top]);
        List<Integer> order = new ArrayList<>(List.of(top));
        for (int next = 0; next < order.size(); next++) {
            int parent = order.get(next);
            for (int i = links.start[parent]; i < links.start[parent + 1]; i++) {
                int child = links.neighbors[i];
                if (nodes[child] != null) continue;
                nodes[child] = new TreeNode(nodes[parent], room[child]);
                order.add(child);
            }
        }
        for (int node = 0; node < size; node++)
            if (nodes[node] == null)
                throw notATree(graph.vertices().get(node) + " is not joined to the root "
                        + graph.vertices().get(top));
        if (graph.edges().size() >= size) throw notATree("it has a cycle");
        for (int i = size - 1; i >= 0; i--) nodes[order.get(i)].arrangeChildren();
        for (int node : order) nodes[node].placeChildren();
        return Points.generate(size, 2, node -> nodes[node].position);
    }

    private static int orphan(IndexedGraph<?, ?> graph) {
        var children = new BitSet();
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            if (children.get(graph.target(edge)))
                throw notATree(graph.ends(edge).target() + " has two parents");
            children.set(graph.target(edge));
        }
        if (children.nextClearBit(0) == graph.vertices().size()) throw notATree("it has a cycle");
        return children.nextClearBit(0);
    }

    private static IllegalArgumentException notATree(String why) {
        return new IllegalArgumentException("The graph is no tree: " + why + ". Use GraphLayout.layered() for it.");
    }
}
