package dev.plotwire;

import dev.plotwire.internal.SiteHost;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.web.ServedFigure;
import java.net.URI;

/** A figure that is being served. */
public final class LiveFigure implements AutoCloseable {
    static {
        SiteHost.LIVE_FIGURE.install(LiveFigure::new);
    }

    private final ServedFigure served;

    LiveFigure(ServedFigure served) {
        this.served = served;
    }

    /**
     * Returns the control link. Anyone who has it can see and operate the figure, unless a login decides that. In an
     * application's own server it is a path alone, unless a public URL is set.
     */
    public URI url() {
        return served.url(Role.CONTROL);
    }

    /**
     * Returns the link for onlookers. They can zoom, turn and read tooltips, but use no widget and set off no input
     * listener.
     */
    public URI viewOnlyUrl() {
        return served.url(Role.VIEW_ONLY);
    }

    /**
     * Ends the control link for as long as the server runs, disconnects the controlling viewers, and returns a new one.
     *
     * @throws IllegalStateException where a login decides, and links carry no token
     */
    public URI revokeUrl() {
        return served.revoke(Role.CONTROL);
    }

    /** Ends the view-only link for as long as the server runs, disconnects its viewers, and returns a new one. */
    public URI revokeViewOnlyUrl() {
        return served.revoke(Role.VIEW_ONLY);
    }

    /**
     * Waits until this figure is closed or replaced, or its server is closed. If the thread is interrupted, it returns
     * with the flag set.
     */
    public void await() {
        served.await();
    }

    /** Stops serving the figure, and tells its viewers. Closing again does nothing. */
    @Override
    public void close() {
        served.close();
    }

    /** Returns the link without its token, so that it can be logged. */
    @Override
    public String toString() {
        try {
            return "LiveFigure[" + url().toString().replaceFirst("\\?.*", "") + "]";
        } catch (IllegalStateException notMountedYet) {
            return "LiveFigure[" + served.name + "]";
        }
    }
}
