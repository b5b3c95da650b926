package dev.plotwire.protocol.scene;

import java.util.List;
import java.util.function.Function;

/** The placement of the instances of an instanced mesh. */
public sealed interface Copies {
    /** Returns one point per copy. */
    Coordinates points();

    /** Calls the function for this kind of placement. */
    <R> R match(Function<AlongSpans, R> alongSpans, Function<AtPoints, R> atPoints);

    /**
     * One part of an arrow per span. The mesh lies within x, y = ±0.5 and z = 0..1, and points along +z.
     *
     * @param standIns the plainest first
     */
    record AlongSpans(Spans spans, ArrowSizes sizes, ArrowPart part, List<StandIn> standIns) implements Copies {
        @Override
        public Coordinates points() {
            return spans.points();
        }

        @Override
        public <R> R match(Function<AlongSpans, R> alongSpans, Function<AtPoints, R> atPoints) {
            return alongSpans.apply(this);
        }
    }

    /** A lower level of detail, which looks the same up to a width in device pixels. */
    record StandIn(double widest, Triangles triangles) {}

    /** The part of an arrow that a mesh draws. */
    enum ArrowPart {
        SHAFT,
        HEAD,
        BACK_HEAD
    }

    /**
     * A copy at each point: scaled, then turned. Scales and turns are one for all or one each.
     *
     * @param turns the x, y and z of unit quaternions whose w is not negative
     */
    record AtPoints(Coordinates points, Units units, Coordinates scales, Coordinates turns) implements Copies {
        @Override
        public <R> R match(Function<AlongSpans, R> alongSpans, Function<AtPoints, R> atPoints) {
            return atPoints.apply(this);
        }
    }
}
