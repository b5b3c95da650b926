package dev.plotwire.export.internal.saving;

import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LineForm.Linking;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.FlatArrowsNode;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Primitive.MarkersNode;
import dev.plotwire.protocol.scene.Primitive.MeshCopiesNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Triangles;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How one primitive is reduced to fewer elements.
 *
 * @param holdsElements tests for the texture or mesh whose cells or triangles are the elements, and so are not shared
 * @param subset takes the number of elements that are wanted
 */
record Subsampling(Predicate<Object> holdsElements, IntFunction<Subset<?>> subset) {
    /** A primitive with fewer elements, and the original indices of those that were kept. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and may have millions of indices.
    record Subset<P extends Primitive>(P primitive, int[] kept) {}

    static Subsampling of(Primitive primitive) {
        return primitive.accept(new Primitive.Visitor<>() {
            @Override
            public Subsampling markers(MarkersNode node) {
                return evenly(node);
            }

            @Override
            public Subsampling lines(LinesNode node) {
                if (node.form().linking() == Linking.JOINED)
                    return picking(node, wanted -> extremes(node.points(), wanted / 5));
                return picking(
                        node,
                        wanted -> IntStream.of(spread(node.elementCount() / 2, wanted / 2))
                                .flatMap(pair -> IntStream.of(2 * pair, 2 * pair + 1))
                                .toArray());
            }

            @Override
            public Subsampling flatArrows(FlatArrowsNode node) {
                return evenly(node);
            }

            @Override
            public Subsampling mesh(MeshNode node) {
                return new Subsampling(Triangles.class::isInstance, wanted -> Clustering.of(node, wanted));
            }

            @Override
            public Subsampling meshCopies(MeshCopiesNode node) {
                return evenly(node);
            }

            @Override
            public Subsampling image(ImageNode node) {
                return new Subsampling(Paint.class::isInstance, wanted -> GridThinning.of(node, wanted));
            }

            @Override
            public Subsampling volume(VolumeNode node) {
                return new Subsampling(Paint.class::isInstance, wanted -> GridThinning.of(node, wanted));
            }

            @Override
            public Subsampling text(TextNode node) {
                return evenly(node);
            }
        });
    }

    private static Subsampling evenly(Primitive primitive) {
        return picking(primitive, wanted -> spread(primitive.elementCount(), wanted));
    }

    private static Subsampling picking(Primitive primitive, IntFunction<int[]> indices) {
        return new Subsampling(part -> false, wanted -> {
            int[] kept = indices.apply(wanted);
            return new Subset<>(SceneBudget.picked(primitive, primitive.elementCount(), kept), kept);
        });
    }

    /** Picks one index per stretch, at a random place in it, so that a regular grid shows no stripes. */
    private static int[] spread(int count, int wanted) {
        var random = new Random(1);
        return IntStream.range(0, wanted)
                .map(i -> (int) ((i + random.nextDouble()) * count / wanted))
                .toArray();
    }

    /** Picks each stretch's ends, its lowest and highest point and a gap, so that spikes and breaks stay. */
    private static int[] extremes(Coordinates points, int stretches) {
        return IntStream.range(0, stretches)
                .flatMap(stretch -> {
                    int from = (int) ((long) points.size() * stretch / stretches);
                    int to = (int) ((long) points.size() * (stretch + 1) / stretches);
                    int[] kept = {from, to - 1, from, from, from};
                    for (int i = from; i < to; i++) {
                        if (!points.get(i).isFinite()) kept[4] = i;
                        else {
                            if (!(points.y().get(i) >= points.y().get(kept[2]))) kept[2] = i;
                            if (!(points.y().get(i) <= points.y().get(kept[3]))) kept[3] = i;
                        }
                    }
                    return IntStream.of(kept).sorted().distinct();
                })
                .toArray();
    }
}
