package dev.plotwire.blocks;

import java.util.List;

/** What differs between the kinds of axis in the attributes that they share. */
record AxisDefaults(
        double titleScale,
        boolean titleBold,
        Gesture pan,
        Gesture zoom,
        List<Gesture> locks,
        double tickLength,
        double spineWidth,
        double gridAlpha) {
    static AxisDefaults plain(double tickLength, Gesture... locks) {
        return new AxisDefaults(1, true, Gesture.FREE, Gesture.FREE, List.of(locks), tickLength, 1, 0.12);
    }
}
