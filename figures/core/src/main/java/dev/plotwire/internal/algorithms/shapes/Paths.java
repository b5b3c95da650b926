package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;

/** Points, each of which belongs to one element of a recipe. */
public record Paths(Points points, Column owners) {
    public int ownerOf(int point) {
        return (int) owners.get(point);
    }

    /** Gives each point the color of its element. */
    public Coloring spread(Coloring perElement) {
        return PerElement.spread(perElement, owners);
    }

    /** Collects points that stand for the same times or categories as two columns do. */
    public static final class Builder {
        private final Column likeAlong;
        private final Column likeAcross;
        private final boolean swaps;
        private final Doubles along = new Doubles();
        private final Doubles across = new Doubles();
        private final Doubles owners = new Doubles();

        /** With {@code swaps}, the first coordinate is y. */
        public Builder(Column likeAlong, Column likeAcross, boolean swaps) {
            this.likeAlong = likeAlong;
            this.likeAcross = likeAcross;
            this.swaps = swaps;
        }

        public Builder(Points like) {
            this(like.x(), like.y(), false);
        }

        public Builder add(int owner, double first, double second) {
            along.add(first);
            across.add(second);
            owners.add(owner);
            return this;
        }

        /** Ends a line. */
        public void gap() {
            if (size() > 0 && !Double.isNaN(along.get(size() - 1)))
                add((int) owners.get(size() - 1), Double.NaN, Double.NaN);
        }

        public int size() {
            return owners.size();
        }

        public Paths build() {
            Column first = likeAlong.withValues(along.toColumn());
            Column second = likeAcross.withValues(across.toColumn());
            return new Paths(swaps ? Points.of(second, first) : Points.of(first, second), owners.toColumn());
        }
    }
}
