package dev.plotwire;

import dev.plotwire.server.internal.Publication;
import java.net.URI;

/** A figure that is being served. */
public final class LiveFigure implements AutoCloseable {
    private final Publication publication;

    LiveFigure(Publication publication) {
        this.publication = publication;
    }

    /** Returns the link. It holds the secret token: anyone who has it can see and operate the figure. */
    public URI url() {
        return publication.url();
    }

    /** Waits until this figure or its server is closed. If the thread is interrupted, it returns with the flag set. */
    public void await() {
        publication.await();
    }

    /** Stops serving the figure, and tells its viewers. Closing again does nothing. */
    @Override
    public void close() {
        publication.close();
    }
}
