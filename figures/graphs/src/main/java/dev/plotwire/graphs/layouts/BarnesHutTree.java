package dev.plotwire.graphs.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Barnes-Hut tree, which sums each node's repulsion of 1 / distance from all others. Far groups count as one. */
final class BarnesHutTree {
    private static final int LEAF_SIZE = 12;
    /** Up to so many nodes the sum is exact, and not worth another core. */
    private static final int FEW = 200;
    /**
     * A group counts as one if its radius and that of the leaf that it pushes are less than this share of their
     * distance.
     */
    private static final double OPENING = 0.8;

    private final double[][] at;
    private final int[] order;
    private final List<Cell> leaves = new ArrayList<>();

    private record Cell(
            int from,
            int to,
            double x,
            double y,
            double z,
            double radius,
            @Nullable Cell low,
            @Nullable Cell high) {}

    private BarnesHutTree(Embedding embedding) {
        at = embedding.at;
        order = IntStream.range(0, embedding.graph.size).toArray();
    }

    /** Returns the pushes by dimension, then by node. They do not depend on the number of cores. */
    static double[][] pushes(Embedding embedding) {
        int size = embedding.graph.size;
        var tree = new BarnesHutTree(embedding);
        Cell root = tree.build(0, size, size <= FEW ? FEW : LEAF_SIZE);
        double[][] force = new double[3][size];
        int batches = 1 + tree.leaves.size() / 32;
        IntStream.range(0, batches).parallel().forEach(batch -> {
            var sources = tree.new Sources();
            for (int leaf = batch; leaf < tree.leaves.size(); leaf += batches)
                sources.push(root, tree.leaves.get(leaf), force);
        });
        return force;
    }

    private Cell build(int from, int to, int leafSize) {
        double[] center = new double[3];
        double squaredRadius = 0;
        double longest = 0;
        int along = 0;
        for (int d = 0; d < 3; d++) {
            double[] values = at[d];
            double least = Double.MAX_VALUE;
            double most = -Double.MAX_VALUE;
            double sum = 0;
            for (int i = from; i < to; i++) {
                double value = values[order[i]];
                sum += value;
                if (value < least) least = value;
                if (value > most) most = value;
            }
            center[d] = sum / (to - from);
            double reach = Math.max(center[d] - least, most - center[d]);
            squaredRadius += reach * reach;
            if (most - least > longest) {
                longest = most - least;
                along = d;
            }
        }
        int middle = to - from <= leafSize ? from : partition(from, to, at[along], center[along]);
        boolean isLeaf = middle == from || middle == to;
        Cell low = isLeaf ? null : build(from, middle, leafSize);
        Cell high = isLeaf ? null : build(middle, to, leafSize);
        var cell = new Cell(from, to, center[0], center[1], center[2], Math.sqrt(squaredRadius), low, high);
        if (isLeaf) leaves.add(cell);
        return cell;
    }

    private int partition(int from, int to, double[] values, double cut) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int node = order[i];
            if (values[node] >= cut) continue;
            order[i] = order[middle];
            order[middle++] = node;
        }
        return middle;
    }

    /** The charges that act on one leaf, as x, y, z and amount. */
    private final class Sources {
        private double[] charges = new double[1024];
        private int end;

        void push(Cell root, Cell leaf, double[][] force) {
            end = 0;
            collect(root, leaf);
            double[] all = charges;
            for (int i = leaf.from; i < leaf.to; i++) {
                int node = order[i];
                double x = at[0][node];
                double y = at[1][node];
                double z = at[2][node];
                double fx = 0;
                double fy = 0;
                double fz = 0;
                for (int s = 0; s < end; s += 4) {
                    double dx = x - all[s];
                    double dy = y - all[s + 1];
                    double dz = z - all[s + 2];
                    // The small term makes a node's push on itself 0.
                    double strength = all[s + 3] / (dx * dx + dy * dy + dz * dz + 1e-100);
                    fx += strength * dx;
                    fy += strength * dy;
                    fz += strength * dz;
                }
                force[0][node] = fx;
                force[1][node] = fy;
                force[2][node] = fz;
            }
        }

        private void collect(Cell cell, Cell leaf) {
            double dx = cell.x - leaf.x;
            double dy = cell.y - leaf.y;
            double dz = cell.z - leaf.z;
            double near = (cell.radius + leaf.radius) / OPENING;
            if (dx * dx + dy * dy + dz * dz > near * near) add(cell.x, cell.y, cell.z, cell.to - cell.from);
            else if (cell.low != null && cell.high != null) {
                collect(cell.low, leaf);
                collect(cell.high, leaf);
            } else for (int i = cell.from; i < cell.to; i++) add(at[0][order[i]], at[1][order[i]], at[2][order[i]], 1);
        }

        private void add(double x, double y, double z, double amount) {
            if (end == charges.length) charges = Arrays.copyOf(charges, 2 * end);
            charges[end++] = x;
            charges[end++] = y;
            charges[end++] = z;
            charges[end++] = amount;
        }
    }
}
