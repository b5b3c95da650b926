package dev.plotwire.layout.internal;

import dev.plotwire.layout.Side;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;

/**
 * Across or down the figure. The engine treats both alike: each runs from a start (left, top) to an end (right,
 * bottom), so "down" is y negated.
 */
public enum Dimension {
    ACROSS,
    DOWN;

    /** The part of a cell, with its strips, that a side takes in this dimension. */
    enum Part {
        CELL,
        WHOLE,
        START_STRIP,
        END_STRIP
    }

    <T> T pick(T across, T down) {
        return this == ACROSS ? across : down;
    }

    Interval of(Rect box) {
        return pick(new Interval(box.left(), box.right()), new Interval(-box.top(), -box.bottom()));
    }

    static Rect rect(Interval across, Interval down) {
        return new Rect(across.low(), across.high(), -down.high(), -down.low());
    }

    Part partOf(Side side) {
        return switch (side) {
            case INNER -> Part.CELL;
            case OUTER -> Part.WHOLE;
            case LEFT -> pick(Part.START_STRIP, Part.CELL);
            case RIGHT -> pick(Part.END_STRIP, Part.CELL);
            case TOP -> pick(Part.CELL, Part.START_STRIP);
            case BOTTOM -> pick(Part.CELL, Part.END_STRIP);
            case TOP_LEFT -> Part.START_STRIP;
            case BOTTOM_RIGHT -> Part.END_STRIP;
            case TOP_RIGHT -> pick(Part.END_STRIP, Part.START_STRIP);
            case BOTTOM_LEFT -> pick(Part.START_STRIP, Part.END_STRIP);
        };
    }
}
