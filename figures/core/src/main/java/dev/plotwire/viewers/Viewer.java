package dev.plotwire.viewers;

import dev.plotwire.signals.Subscription;
import java.util.Optional;

/**
 * One tab that shows a figure. On a figure that all share, a tab that reloads or reconnects is a new viewer. On a
 * figure that was built for it, it stays the same one until that figure is freed.
 */
public interface Viewer {
    /** Returns a number that no other viewer in this JVM has. */
    long id();

    /** Returns whether the viewer may only look. */
    default boolean isViewOnly() {
        return false;
    }

    /** Returns the name that the login gave. A viewer who came by a link with a token has none. */
    default Optional<String> user() {
        return Optional.empty();
    }

    /** Returns the first value of a query parameter of the viewer's link. The viewer can put anything there. */
    default Optional<String> parameter(String name) {
        return Optional.empty();
    }

    /** Runs an action once, when the viewer has gone for good, or at once if it has. Closing the result stops that. */
    default Subscription onLeave(Runnable action) {
        action.run();
        return () -> {};
    }

    /** Ends the viewer's connection and drops its waiting input. The tab says so, and does not come back by itself. */
    default void disconnect() {}
}
