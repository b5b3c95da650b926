package dev.plotwire.layout.internal;

import dev.plotwire.layout.Size;
import dev.plotwire.layout.Span;
import dev.plotwire.protocol.scene.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Gives a grid's rows or columns their sizes, and then their places, once the room is known. */
final class SolvedTracks {
    private static final double LEAST_SIZE = 1;

    private final MeasuredTracks tracks;
    private final List<Size> wishes;
    private final Interval box;
    private final double[] gaps;
    private final double room;
    /** NaN while unknown. */
    private final double[] sizes;

    private final double[] starts;

    SolvedTracks(MeasuredTracks tracks, Interval box) {
        this.tracks = tracks;
        this.wishes = tracks.plan.sizes();
        this.box = box;
        double free = box.span()
                - tracks.startInset()
                - tracks.endInset()
                - DoubleStream.of(tracks.protrusionGaps).sum();
        gaps = tracks.plan.gaps().stream()
                .mapToDouble(gap -> gap instanceof Size.Relative relative
                        ? relative.fraction() * free
                        : ((Size.Fixed) gap).pixels())
                .toArray();
        room = free - DoubleStream.of(gaps).sum();
        sizes = tracks.determined.clone();
        starts = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            if (wishes.get(i) instanceof Size.Relative relative) sizes[i] = relative.fraction() * room;
        }
    }

    /** Sizes both dimensions together, since an aspect track follows one of the other. */
    static void solve(SolvedTracks cols, SolvedTracks rows) {
        boolean progress = true;
        while (progress) {
            int unknown = cols.unknown() + rows.unknown();
            cols.follow(rows);
            rows.follow(cols);
            if (cols.unknown() + rows.unknown() == unknown) {
                cols.shareWhatIsLeft();
                rows.shareWhatIsLeft();
            }
            progress = cols.unknown() + rows.unknown() < unknown;
        }
        if (cols.unknown() + rows.unknown() > 0) {
            throw new IllegalStateException("Aspect sizes form a cycle. Use Size.aspect in one direction only.");
        }
        cols.position();
        rows.position();
    }

    /** Returns the room that a child gets. */
    Interval offer(Span span, Dimension.Part part) {
        int first = span.first() - tracks.plan.first();
        int last = span.last() - tracks.plan.first();
        double from = starts[first];
        double to = starts[last] + sizes[last];
        return switch (part) {
            case CELL -> new Interval(from, to);
            case WHOLE -> new Interval(from - tracks.before[first], to + tracks.after[last]);
            case START_STRIP -> new Interval(from - tracks.before[first], from);
            case END_STRIP -> new Interval(to, to + tracks.after[last]);
        };
    }

    /** Returns the room that the grid really takes. */
    Interval tight() {
        int last = sizes.length - 1;
        return new Interval(starts[0] - tracks.startInset(), starts[last] + sizes[last] + tracks.endInset());
    }

    private int unknown() {
        return (int) DoubleStream.of(sizes).filter(Double::isNaN).count();
    }

    private void follow(SolvedTracks other) {
        for (int i = 0; i < sizes.length; i++) {
            if (wishes.get(i) instanceof Size.Aspect aspect) {
                sizes[i] = aspect.ratio() * other.sizes[aspect.otherTrack() - other.tracks.plan.first()];
            }
        }
    }

    private void shareWhatIsLeft() {
        double left = room;
        double weights = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (!Double.isNaN(sizes[i])) left -= sizes[i];
            else if (wishes.get(i) instanceof Size.Auto auto) weights += auto.weight();
            else return;
        }
        for (int i = 0; i < sizes.length; i++) {
            if (Double.isNaN(sizes[i]) && wishes.get(i) instanceof Size.Auto auto)
                sizes[i] = left * auto.weight() / weights;
        }
    }

    private void position() {
        Arrays.setAll(sizes, i -> Math.max(LEAST_SIZE, sizes[i]));
        double at = box.low()
                + tracks.startInset()
                + tracks.plan.fit().align() * (room - DoubleStream.of(sizes).sum());
        for (int i = 0; i < sizes.length; i++) {
            starts[i] = at;
            if (i < gaps.length) at += sizes[i] + tracks.protrusionGaps[i] + gaps[i];
        }
    }
}
