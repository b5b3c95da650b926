package dev.plotwire.server.internal.hosting;

import java.time.Duration;

/** What viewers may ask of a server. */
public record ViewerLimits(int viewers, int messageBytes, int jsonDepth, int eventsPerSecond, Duration silence) {}
