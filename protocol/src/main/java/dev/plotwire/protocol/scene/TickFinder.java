package dev.plotwire.protocol.scene;

import java.util.List;

/** A rule that picks ticks for any limits, so that the client can apply it during a gesture. */
public sealed interface TickFinder {
    /** Whatever suits the scale. */
    record AutomaticFinder() implements TickFinder {}

    /** The same, but at whole numbers while enough of them are in view. */
    record WholeFinder() implements TickFinder {}

    /** Wilkinson's search for between {@code fewest} and {@code most} round values. */
    record WilkinsonFinder(int fewest, int ideal, int most) implements TickFinder {}

    /** Multiples of a round step that gives about {@code intervals} intervals. */
    record LinearFinder(int intervals) implements TickFinder {}

    /** Round multiples of a unit, labeled by their count and a suffix. */
    record MultiplesFinder(int intervals, double unit, String suffix, boolean bareZero) implements TickFinder {}

    /** Round numbers of degrees, for limits in radians. */
    record AngularFinder() implements TickFinder {}

    /** Powers of a base, with round exponents. */
    record LogFinder(double base) implements TickFinder {}

    /** Zero and whole powers of ten of either sign, about {@code ideal} in all. */
    record DecadeFinder(int ideal) implements TickFinder {}

    /** Values in rising order, with a label each or with none. */
    record GivenFinder(List<Double> values, List<List<TextRun>> labels) implements TickFinder {}

    /**
     * Round dates and times, for limits in seconds since 1970.
     *
     * @param offsets the time zone's seconds ahead of UTC before each transition, and after the last
     */
    record TimeFinder(List<Double> transitions, List<Integer> offsets) implements TickFinder {}
}
