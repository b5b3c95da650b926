package dev.plotwire.plots;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lengths that are drawn and left out in turn, in line widths. None make a solid line. */
public record LineStyle(List<Double> runs) {
    /** An unbroken line. */
    public static final LineStyle SOLID = of();

    /** Dashes. */
    public static final LineStyle DASH = of(3, 3);

    /** Dots. */
    public static final LineStyle DOT = of(1, 2);

    /** A dash and a dot in turn. */
    public static final LineStyle DASH_DOT = of(3, 3, 1, 3);

    /** A dash and two dots in turn. */
    public static final LineStyle DASH_DOT_DOT = of(3, 3, 1, 2, 1, 3);

    /** Checks that there are up to 8 pairs of lengths above 0. */
    public LineStyle {
        runs = List.copyOf(runs);
        if (runs.size() % 2 != 0
                || runs.size() > 16
                || !runs.stream().allMatch(run -> run > 0 && Double.isFinite(run))) {
            throw new IllegalArgumentException(
                    runs + " is no line style. Pass up to 8 pairs of a dash and a gap, each above 0.");
        }
    }

    /** Takes a dash, a gap, a dash and so on. */
    public static LineStyle of(double... runs) {
        return new LineStyle(DoubleStream.of(runs).boxed().toList());
    }

    /** Returns this style with narrower gaps. */
    public LineStyle dense() {
        return withGaps(gap -> Math.max(gap - 1, gap / 2));
    }

    /** Returns this style with gaps twice as wide. */
    public LineStyle loose() {
        return withGaps(gap -> 2 * gap);
    }

    private LineStyle withGaps(DoubleUnaryOperator change) {
        return of(IntStream.range(0, runs.size())
                .mapToDouble(i -> i % 2 == 0 ? runs.get(i) : change.applyAsDouble(runs.get(i)))
                .toArray());
    }
}
