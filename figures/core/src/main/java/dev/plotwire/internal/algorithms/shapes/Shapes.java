package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import java.util.Arrays;

/** Filled areas and their outlines, each of which belongs to one element of a recipe. */
public record Shapes(MeshData mesh, Column faceOwners, Paths outlines) {
    public static final class Builder {
        public final Paths.Builder outlines;
        private final Paths.Builder corners;
        private final Doubles ends = new Doubles();
        private final Doubles owners = new Doubles();

        public Builder(Column likeAlong, Column likeAcross, boolean swaps) {
            corners = new Paths.Builder(likeAlong, likeAcross, swaps);
            outlines = new Paths.Builder(likeAlong, likeAcross, swaps);
        }

        public Builder(Points like) {
            this(like.x(), like.y(), false);
        }

        /** Fills a convex polygon, given as pairs of coordinates, unless one is not finite. Returns whether it did. */
        public boolean fill(int owner, double[] pairs, int count) {
            for (int i = 0; i < 2 * count; i++) if (!Double.isFinite(pairs[i])) return false;
            if (count < 3) return false;
            for (int i = 0; i < count; i++) corners.add(owner, pairs[2 * i], pairs[2 * i + 1]);
            ends.add(corners.size());
            owners.add(owner);
            return true;
        }

        public boolean fill(int owner, double... pairs) {
            return fill(owner, pairs, pairs.length / 2);
        }

        /** Fills and outlines a convex polygon. */
        public void polygon(int owner, double... pairs) {
            if (!fill(owner, pairs)) return;
            for (int i = 0; i <= pairs.length; i += 2)
                outlines.add(owner, pairs[i % pairs.length], pairs[i % pairs.length + 1]);
            outlines.gap();
        }

        public void rect(int owner, double from, double to, double low, double high) {
            polygon(owner, from, low, to, low, to, high, from, high);
        }

        /** Fills between two lines, which may cross. */
        public void between(
                int owner, double from, double to, double lowFrom, double lowTo, double highFrom, double highTo) {
            double before = highFrom - lowFrom;
            double after = highTo - lowTo;
            if (!(before * after < 0)) {
                fill(owner, from, lowFrom, to, lowTo, to, highTo, from, highFrom);
                return;
            }
            double share = before / (before - after);
            double along = from + share * (to - from);
            double across = lowFrom + share * (lowTo - lowFrom);
            fill(owner, from, lowFrom, along, across, from, highFrom);
            fill(owner, to, lowTo, to, highTo, along, across);
        }

        public Shapes build() {
            MeshData mesh = MeshData.generate(corners.build().points(), ends.size(), face -> {
                int first = face == 0 ? 0 : (int) ends.get(face - 1);
                int[] vertices = new int[(int) ends.get(face) - first];
                Arrays.setAll(vertices, i -> first + i);
                return vertices;
            });
            return new Shapes(mesh, owners.toColumn(), outlines.build());
        }
    }
}
