package dev.plotwire.server.internal;

import java.time.Duration;

/** What viewers may ask of a server. */
record ViewerLimits(int viewers, int messageBytes, int jsonDepth, int eventsPerSecond, Duration silence) {}
