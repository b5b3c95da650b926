package dev.plotwire.server.internal.hosting;

import dev.plotwire.internal.support.Log;
import dev.plotwire.signals.internal.Failures;

/** Logs a failure unless the last one came from the same place, as with each value of a stream or step of a drag. */
final class RepeatedFailure {
    private final String message;
    private volatile String lastOrigin = "";

    RepeatedFailure(String message) {
        this.message = message;
    }

    /** One that follows a time in which all was well is logged in any case. */
    void log(Throwable failure, boolean wasWell) {
        String origin = Failures.originOf(failure);
        if (wasWell || !origin.equals(lastOrigin)) Log.error(message, failure);
        lastOrigin = origin;
    }
}
