package dev.plotwire.layout.internal;

import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Side;
import dev.plotwire.layout.Size;
import dev.plotwire.layout.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the children of a grid's rows or columns ask for, before any room is known. */
final class MeasuredTracks {
    final TrackPlan plan;
    /** Per track, its size if that does not depend on the room, else NaN. */
    final double[] determined;
    /** Per track, the room kept before it for what protrudes. */
    final double[] before;
    /** Per track, the room kept after it. */
    final double[] after;
    /** Per gap, the room that protrusions take in it. */
    final double[] protrusionGaps;

    private final SizeRequest.Claim claim;

    MeasuredTracks(TrackPlan plan, List<GridItem.Child> children, Dimension dimension) {
        this.plan = plan;
        int count = plan.sizes().size();
        before = new double[count];
        after = new double[count];
        determined = plan.sizes().stream()
                .mapToDouble(size -> size instanceof Size.Fixed fixed ? fixed.pixels() : Double.NaN)
                .toArray();
        List<GridItem.Child> inner =
                children.stream().filter(child -> child.side() == Side.INNER).toList();
        for (GridItem.Child child : children) take(child, dimension, false);
        double[] firm = determined.clone();
        for (GridItem.Child child : inner) take(child, dimension, true);
        List<Span> greedy = inner.stream()
                .filter(child -> child.item().demand(dimension).isGreedy())
                .map(child -> child.span(dimension))
                .toList();
        greedy.stream().sorted(Comparator.comparingInt(Span::count)).forEach(span -> giveWay(span, firm));
        boolean allYield = !inner.isEmpty()
                && inner.stream()
                        .allMatch(child -> child.item().demand(dimension).yields());
        claim = !greedy.isEmpty()
                ? SizeRequest.Claim.GREEDY
                : allYield ? SizeRequest.Claim.YIELDING : SizeRequest.Claim.PLAIN;
        protrusionGaps = IntStream.range(0, count - 1)
                .mapToDouble(i -> after[i] + before[i + 1])
                .toArray();
        if (plan.equalProtrusionGaps())
            Arrays.fill(protrusionGaps, DoubleStream.of(protrusionGaps).max().orElse(0));
    }

    /** If a greedy child would have no track left to grow in, takes back the sizes that yielding ones gave. */
    private void giveWay(Span span, double[] firm) {
        int from = span.first() - plan.first();
        if (Arrays.stream(determined, from, from + span.count()).anyMatch(Double::isNaN)) return;
        for (int i = from; i < from + span.count(); i++) {
            if (Double.isNaN(firm[i])) determined[i] = Double.NaN;
        }
    }

    private void take(GridItem.Child child, Dimension dimension, boolean yieldingToo) {
        TrackRequest demand = child.item().demand(dimension);
        int first = child.span(dimension).first() - plan.first();
        int last = child.span(dimension).last() - plan.first();
        double size = demand.reported();
        if (child.side() == Side.INNER) {
            before[first] = Math.max(before[first], demand.start().protrusion());
            after[last] = Math.max(after[last], demand.end().protrusion());
            boolean counts = first == last && plan.sizes().get(first) instanceof Size.Auto auto && auto.fitsContent();
            if (counts
                    && (yieldingToo || !demand.yields())
                    && (Double.isNaN(determined[first]) || size > determined[first])) determined[first] = size;
        } else if (!Double.isNaN(size)) {
            Dimension.Part part = dimension.partOf(child.side());
            if (part == Dimension.Part.START_STRIP) before[first] = Math.max(before[first], size);
            if (part == Dimension.Part.END_STRIP) after[last] = Math.max(after[last], size);
        }
    }

    /** Returns whether a span has a track that takes a share of what the others leave. */
    boolean sharesRoom(Span span) {
        return IntStream.rangeClosed(span.first() - plan.first(), span.last() - plan.first())
                .anyMatch(i -> plan.sizes().get(i) instanceof Size.Auto && Double.isNaN(determined[i]));
    }

    /** Returns the room between the start of the grid's main box and its first track. */
    double startInset() {
        return inset(plan.fit().start(), before[0]);
    }

    double endInset() {
        return inset(plan.fit().end(), after[after.length - 1]);
    }

    TrackRequest demand() {
        double gaps = plan.gaps().stream()
                .mapToDouble(gap -> gap instanceof Size.Fixed fixed ? fixed.pixels() : Double.NaN)
                .sum();
        double natural = DoubleStream.of(determined).sum()
                + DoubleStream.of(protrusionGaps).sum()
                + gaps
                + startInset()
                + endInset();
        double start = TrackRequest.Margin.of(plan.fit().start(), before[0]).protrusion();
        double end = TrackRequest.Margin.of(plan.fit().end(), after[after.length - 1])
                .protrusion();
        return new TrackRequest(
                plan.fit(), natural, new TrackRequest.Margin(start, 0), new TrackRequest.Margin(end, 0), claim);
    }

    private static double inset(AlignMode.Edge edge, double protrusion) {
        return edge instanceof AlignMode.Protrusion given
                ? given.pixels()
                : TrackRequest.Margin.of(edge, protrusion).inset();
    }
}
