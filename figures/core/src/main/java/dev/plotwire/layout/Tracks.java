package dev.plotwire.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rows or the columns of a grid at one moment. */
public final class Tracks {
    static final Tracks ONE = new Tracks(0, List.of(Size.auto()), List.of());

    private final Span span;
    private final List<Size> sizes;
    private final List<Size> gaps;

    private Tracks(int first, List<Size> sizes, List<Size> gaps) {
        this.span = new Span(first, first + sizes.size() - 1);
        this.sizes = List.copyOf(sizes);
        this.gaps = List.copyOf(gaps);
    }

    /** Returns the indices of the first and the last track. */
    public Span span() {
        return span;
    }

    /** Returns the size of each track, from the first on. */
    public List<Size> sizes() {
        return sizes;
    }

    /** Returns the gap after each track but the last. An automatic one is the theme's. */
    public List<Size> gaps() {
        return gaps;
    }

    Tracks covering(Span wanted) {
        int before = Math.max(0, span.first() - wanted.first());
        int after = Math.max(0, wanted.last() - span.last());
        return new Tracks(
                span.first() - before,
                padded(padded(sizes, sizes.size(), after), 0, before),
                padded(padded(gaps, gaps.size(), after), 0, before));
    }

    Tracks withSize(int index, Size size) {
        return new Tracks(span.first(), replaced(sizes, index - span.first(), size), gaps);
    }

    Tracks withSizes(UnaryOperator<Size> change) {
        return new Tracks(span.first(), sizes.stream().map(change).toList(), gaps);
    }

    Tracks withGap(int after, Size gap) {
        return new Tracks(span.first(), sizes, replaced(gaps, after - span.first(), gap));
    }

    Tracks withGaps(Size gap) {
        return new Tracks(span.first(), sizes, Collections.nCopies(gaps.size(), gap));
    }

    Tracks inserting(int index, int count) {
        int at = index - span.first();
        return new Tracks(span.first(), padded(sizes, at, count), padded(gaps, at, count));
    }

    Tracks without(int index) {
        List<Size> fewerSizes = new ArrayList<>(sizes);
        List<Size> fewerGaps = new ArrayList<>(gaps);
        fewerSizes.remove(index - span.first());
        fewerGaps.remove(Math.max(0, index - span.first() - 1));
        return new Tracks(span.first(), fewerSizes, fewerGaps);
    }

    private static List<Size> padded(List<Size> list, int at, int count) {
        List<Size> result = new ArrayList<>(list);
        result.addAll(at, Collections.nCopies(count, Size.auto()));
        return result;
    }

    private static List<Size> replaced(List<Size> list, int at, Size size) {
        List<Size> result = new ArrayList<>(list);
        result.set(at, size);
        return result;
    }
}
