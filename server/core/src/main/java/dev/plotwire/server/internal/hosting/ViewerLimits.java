package dev.plotwire.server.internal.hosting;

import java.time.Duration;

/**
 * The limits on the number of viewers and on their messages.
 *
 * @param silence how long a viewer may fail to answer
 * @param grace how long a viewer's own figure waits for it to come back
 */
public record ViewerLimits(
        int viewers,
        int viewersPerUser,
        int messageBytes,
        int jsonDepth,
        int eventsPerSecond,
        Duration silence,
        Duration grace) {
    /** A message has room for a selection among 33 million elements. */
    public static final ViewerLimits DEFAULTS =
            new ViewerLimits(256, 64, 6 << 20, 8, 1000, Duration.ofMinutes(1), Duration.ofMinutes(1));

    public ViewerLimits withEventsPerSecond(int most) {
        return new ViewerLimits(viewers, viewersPerUser, messageBytes, jsonDepth, most, silence, grace);
    }
}
