package dev.plotwire;

import dev.plotwire.server.internal.PublishedFigure;
import dev.plotwire.server.internal.Role;
import java.net.URI;

/** A figure that is being served. */
public final class LiveFigure implements AutoCloseable {
    private final PublishedFigure publication;

    LiveFigure(PublishedFigure publication) {
        this.publication = publication;
    }

    /** Returns the control link. Anyone who has it can see and operate the figure. */
    public URI url() {
        return publication.url(Role.CONTROL);
    }

    /**
     * Returns the link for onlookers. They can zoom, turn and read tooltips, but use no widget and set off no input
     * listener.
     */
    public URI viewOnlyUrl() {
        return publication.url(Role.VIEW_ONLY);
    }

    /**
     * Ends the control link for as long as the server runs, disconnects the controlling viewers, and returns a new one.
     */
    public URI revokeUrl() {
        return publication.revoke(Role.CONTROL);
    }

    /** Ends the view-only link for as long as the server runs, disconnects its viewers, and returns a new one. */
    public URI revokeViewOnlyUrl() {
        return publication.revoke(Role.VIEW_ONLY);
    }

    /**
     * Waits until this figure is closed or replaced, or its server is closed. If the thread is interrupted, it returns
     * with the flag set.
     */
    public void await() {
        publication.await();
    }

    /** Stops serving the figure, and tells its viewers. Closing again does nothing. */
    @Override
    public void close() {
        publication.close();
    }

    /** Returns the link without its token, so that it can be logged. */
    @Override
    public String toString() {
        return "LiveFigure[" + url().toString().replaceFirst("\\?.*", "") + "]";
    }
}
