package dev.plotwire.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The tracks and children of a grid at one moment. Every edit gives a new arrangement, or throws. */
record Arrangement(Tracks rows, Tracks cols, List<Placement> children) {
    static final Arrangement EMPTY = new Arrangement(Tracks.ONE, Tracks.ONE, List.of());

    Tracks tracks(Direction direction) {
        return direction == Direction.ROWS ? rows : cols;
    }

    Arrangement placing(Placement child) {
        return new Arrangement(
                rows.covering(child.rows()),
                cols.covering(child.cols()),
                Stream.concat(children.stream(), Stream.of(child)).toList());
    }

    Arrangement without(Block<?> block) {
        return new Arrangement(
                rows,
                cols,
                children.stream().filter(child -> !child.block().equals(block)).toList());
    }

    Arrangement sizing(Direction direction, int index, Size size) {
        requireTrack(direction, index);
        if (size instanceof Size.Aspect aspect) requireTrack(direction.other(), aspect.otherTrack());
        return with(direction, tracks(direction).withSize(index, size));
    }

    Arrangement spacing(Direction direction, int after, Size gap) {
        requireTrack(direction, after);
        if (after == tracks(direction).span().last()) {
            throw new IllegalArgumentException("There is no gap after " + direction.noun + " " + after
                    + ", which is the last. Pass an earlier one.");
        }
        if (gap instanceof Size.Aspect)
            throw new IllegalArgumentException("A gap cannot be Size.aspect. Pass a fixed or a relative size.");
        return with(direction, tracks(direction).withGap(after, gap));
    }

    Arrangement inserting(Direction direction, int index, int count) {
        requireTrack(direction, index);
        if (count < 1 || count > Span.MOST_INDEX) {
            throw new IllegalArgumentException(
                    "Cannot insert " + count + " " + direction.noun + "s. Pass a count from 1 to 10,000.");
        }
        IntUnaryOperator shift = track -> track >= index ? track + count : track;
        List<Placement> moved = children.stream()
                .map(child -> {
                    Span span = direction.spanOf(child);
                    return direction.moved(
                            child, new Span(shift.applyAsInt(span.first()), shift.applyAsInt(span.last())));
                })
                .toList();
        return new Arrangement(rows, cols, moved)
                .with(direction, tracks(direction).inserting(index, count))
                .retargetingAspects(
                        direction, aspect -> Size.aspect(shift.applyAsInt(aspect.otherTrack()), aspect.ratio()));
    }

    Arrangement deleting(Direction direction, int index) {
        requireTrack(direction, index);
        if (tracks(direction).span().count() == 1) {
            throw new IllegalArgumentException(
                    "Cannot delete the only " + direction.noun + ". Call clear() to empty the grid.");
        }
        List<Placement> kept = new ArrayList<>();
        for (Placement child : children) {
            Span span = direction.spanOf(child);
            int first = span.first() > index ? span.first() - 1 : span.first();
            int last = span.last() >= index ? span.last() - 1 : span.last();
            if (first <= last) kept.add(direction.moved(child, new Span(first, last)));
        }
        return new Arrangement(rows, cols, List.copyOf(kept))
                .with(direction, tracks(direction).without(index))
                .retargetingAspects(direction, aspect -> {
                    int track = aspect.otherTrack();
                    return track == index
                            ? Size.auto()
                            : Size.aspect(track > index ? track - 1 : track, aspect.ratio());
                });
    }

    Arrangement trimmed(Direction direction) {
        Arrangement result = this;
        Span all = tracks(direction).span();
        for (int index = all.last(); index >= all.first(); index--) {
            Span track = Span.of(index);
            boolean used =
                    children.stream().anyMatch(child -> direction.spanOf(child).contains(track));
            if (!used && result.tracks(direction).span().count() > 1) result = result.deleting(direction, index);
        }
        return result;
    }

    Arrangement with(Direction direction, Tracks tracks) {
        return direction == Direction.ROWS
                ? new Arrangement(tracks, cols, children)
                : new Arrangement(rows, tracks, children);
    }

    /** Refuses aspect tracks that leave no order in which to size them. */
    void requireNoAspectCycle() {
        List<String> waiting = new ArrayList<>();
        boolean[] blocked = new boolean[2];
        for (Direction direction : Direction.values()) {
            Tracks tracks = tracks(direction);
            for (int index = tracks.span().first(); index <= tracks.span().last(); index++) {
                if (size(direction, index) instanceof Size.Aspect aspect && !endsAtGivenSize(direction, index)) {
                    blocked[direction == Direction.ROWS ? 0 : 1] = true;
                    waiting.add(direction.noun + " " + index + " follows " + direction.other().noun + " "
                            + aspect.otherTrack());
                }
            }
        }
        if (blocked[0] && blocked[1]) {
            throw new IllegalArgumentException(
                    "Aspect sizes form a cycle: " + String.join(", ", waiting)
                            + ". Give a track that is followed a fixed or a relative size, or use Size.aspect in one direction only.");
        }
    }

    private boolean endsAtGivenSize(Direction start, int index) {
        Direction direction = start;
        Size size = size(direction, index);
        for (int steps = rows.span().count() + cols.span().count();
                steps > 0 && size instanceof Size.Aspect aspect;
                steps--) {
            direction = direction.other();
            size = size(direction, aspect.otherTrack());
        }
        return size instanceof Size.Fixed || size instanceof Size.Relative;
    }

    private Size size(Direction direction, int index) {
        return tracks(direction).sizes().get(index - tracks(direction).span().first());
    }

    private Arrangement retargetingAspects(Direction renumbered, Function<Size.Aspect, Size> change) {
        Tracks followers = tracks(renumbered.other());
        return with(
                renumbered.other(),
                followers.withSizes(size -> size instanceof Size.Aspect aspect ? change.apply(aspect) : size));
    }

    private void requireTrack(Direction direction, int index) {
        Span span = tracks(direction).span();
        if (index < span.first() || index > span.last()) {
            throw new IllegalArgumentException("There is no " + direction.noun + " " + index + ": this grid's "
                    + direction.noun + "s are " + span + ". Add a block there first.");
        }
    }
}
