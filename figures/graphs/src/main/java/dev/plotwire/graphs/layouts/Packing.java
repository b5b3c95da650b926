package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts the connected parts of a graph side by side, in rows, the tallest first. */
final class Packing {
    /** The aspect ratio of the result, like that of a screen. */
    private static final double WIDTH_PER_HEIGHT = 1.4;

    private Packing() {}

    private record Box(int part, Point least, Point most) {
        double width() {
            return most.x() - least.x();
        }

        double height() {
            return most.y() - least.y();
        }
    }

    /**
     * Takes each part's node numbers in the whole graph, and its positions. A single part stays where it is.
     *
     * @param keepsLengths whether the parts keep their sizes, instead of all getting edges of the same mean length
     */
    static Points pack(List<int[]> parts, List<Embedding> given, int dimensions, boolean keepsLengths) {
        Point[] points = new Point[parts.stream().mapToInt(part -> part.length).sum()];
        double gap = given.stream()
                .filter(part -> part.graph.size > 1)
                .mapToDouble(part -> part.meanEdge(1))
                .max()
                .orElse(1);
        List<Embedding> embeddings = keepsLengths || parts.size() == 1
                ? given
                : given.stream()
                        .map(embedding -> embedding.scaled(gap / embedding.meanEdge(1)))
                        .toList();
        List<Box> boxes = IntStream.range(0, parts.size())
                .mapToObj(part -> boxOf(part, embeddings.get(part)))
                .sorted(Comparator.comparingDouble(box -> -box.height()))
                .toList();
        double area = boxes.stream()
                .mapToDouble(box -> (box.width() + gap) * (box.height() + gap))
                .sum();
        double width = Math.max(
                Math.sqrt(WIDTH_PER_HEIGHT * area),
                boxes.stream().mapToDouble(Box::width).max().orElse(0));

        double left = 0;
        double rowTop = 0;
        double rowHeight = 0;
        // Small parts stack up in a column within a tall row.
        double used = 0;
        double columnWidth = 0;
        for (Box box : boxes) {
            if (used > 0 && used + box.height() > rowHeight) {
                left += columnWidth + gap;
                used = 0;
                columnWidth = 0;
                if (left + box.width() > width) {
                    rowTop -= rowHeight + gap;
                    left = 0;
                    rowHeight = 0;
                }
            }
            Point shift = parts.size() == 1
                    ? new Point(0, 0)
                    : new Point(
                            left - box.least.x(), rowTop - used - box.most.y(), -(box.least.z() + box.most.z()) / 2);
            int[] nodes = parts.get(box.part);
            for (int i = 0; i < nodes.length; i++)
                points[nodes[i]] = embeddings.get(box.part).get(i).plus(shift);
            used += box.height() + gap;
            rowHeight = Math.max(rowHeight, box.height());
            columnWidth = Math.max(columnWidth, box.width());
        }
        return Points.generate(points.length, dimensions, i -> points[i]);
    }

    private static Box boxOf(int part, Embedding embedding) {
        DoubleSummaryStatistics x = DoubleStream.of(embedding.at[0]).summaryStatistics();
        DoubleSummaryStatistics y = DoubleStream.of(embedding.at[1]).summaryStatistics();
        DoubleSummaryStatistics z = DoubleStream.of(embedding.at[2]).summaryStatistics();
        return new Box(
                part, new Point(x.getMin(), y.getMin(), z.getMin()), new Point(x.getMax(), y.getMax(), z.getMax()));
    }
}
