package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node in the linear-time tree layout of Buchheim, Jünger and Leipert. */
final class TreeNode {
    Point position = new Point(0, 0);

    private final @Nullable TreeNode parent;
    private final int rank;
    private final double size;
    private final List<TreeNode> children = new ArrayList<>();
    /** Where the outline of a subtree goes on below a leaf. */
    private @Nullable TreeNode thread;

    private TreeNode ancestor = this;
    /** Its position among its siblings. */
    private double x;
    /** What the x of all below it is shifted by. */
    private double offset;

    private double shift;
    private double change;
    private double middleOfChildren;

    TreeNode(@Nullable TreeNode parent, double size) {
        this.parent = parent;
        this.size = size;
        rank = parent == null ? 0 : parent.children.size();
        if (parent != null) parent.children.add(this);
    }

    /** Sets the subtrees side by side. They have to be arranged already. */
    void arrangeChildren() {
        if (children.isEmpty()) return;
        TreeNode fallback = children.get(0);
        for (TreeNode child : children) {
            TreeNode left = child.rank == 0 ? null : children.get(child.rank - 1);
            child.x = left == null ? child.middleOfChildren : left.x + left.size + (child.children.isEmpty() ? 0 : 1);
            if (!child.children.isEmpty()) child.offset = child.x - child.middleOfChildren;
            if (left != null) fallback = clear(child, left, fallback);
        }
        double shifted = 0;
        double rate = 0;
        for (int i = children.size() - 1; i >= 0; i--) {
            TreeNode child = children.get(i);
            child.x += shifted;
            child.offset += shifted;
            rate += child.change;
            shifted += child.shift + rate;
        }
        middleOfChildren = (children.get(0).x + children.get(children.size() - 1).x) / 2;
    }

    /** This node has to be placed already. */
    void placeChildren() {

        double y = position.y()
                - 1
                - children.stream().mapToDouble(child -> child.size).max().orElse(0);
        for (TreeNode child : children) child.position = new Point(position.x() + child.x - middleOfChildren, y);
    }

    /** A walk down one outline, with the sum of the offsets above. */
    private static final class Outline {
        private final boolean isLeft;
        TreeNode node;
        double sum;

        Outline(TreeNode top, boolean isLeft) {
            this.isLeft = isLeft;
            node = top;
            sum = top.offset;
        }

        @Nullable
        TreeNode next() {
            return node.children.isEmpty() ? node.thread : node.children.get(isLeft ? 0 : node.children.size() - 1);
        }

        /** Returns the x of the node below, to which it moves. */
        double descend() {
            node = Objects.requireNonNull(next());
            double x = node.x + sum;
            sum += node.offset;
            return x;
        }

        boolean joinIfShorter(Outline deeper) {
            if (next() != null || deeper.next() == null) return false;
            node.thread = deeper.next();
            node.offset += deeper.sum - sum;
            return true;
        }
    }

    /** Pushes a subtree to the right until it clears those before it. Those between share the push. */
    private TreeNode clear(TreeNode subtree, TreeNode left, TreeNode fallback) {
        var outerLeft = new Outline(children.get(0), true);
        var innerLeft = new Outline(left, false);
        var innerRight = new Outline(subtree, true);
        var outerRight = new Outline(subtree, false);
        while (innerLeft.next() != null && innerRight.next() != null) {
            double overlap = innerLeft.descend() + innerLeft.node.size - innerRight.descend();
            outerLeft.descend();
            outerRight.descend();
            outerRight.node.ancestor = subtree;
            if (overlap <= 0) continue;
            TreeNode blocking = equals(innerLeft.node.ancestor.parent) ? innerLeft.node.ancestor : fallback;
            double share = overlap / (subtree.rank - blocking.rank);
            blocking.change += share;
            subtree.change -= share;
            subtree.shift += overlap;
            subtree.x += overlap;
            subtree.offset += overlap;
            innerRight.sum += overlap;
            outerRight.sum += overlap;
        }
        outerRight.joinIfShorter(innerLeft);
        return outerLeft.joinIfShorter(innerRight) ? subtree : fallback;
    }
}
