package dev.plotwire.server.internal.hosting;

import java.time.Duration;

/** The limits on the number of viewers and on their messages. */
public record ViewerLimits(int viewers, int messageBytes, int jsonDepth, int eventsPerSecond, Duration silence) {}
