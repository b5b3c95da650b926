package dev.plotwire.protocol.scene;

/** A rule that picks ticks for any limits, so that the client can apply it during a gesture. */
public sealed interface TickFinder {
    /** Wilkinson's search for between {@code fewest} and {@code most} round values. */
    record WilkinsonFinder(int fewest, int ideal, int most) implements TickFinder {}

    /** Multiples of a round step that gives about {@code intervals} intervals. */
    record LinearFinder(int intervals) implements TickFinder {}

    /** Round numbers of degrees, for limits in radians. */
    record AngularFinder() implements TickFinder {}
}
