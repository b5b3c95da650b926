package dev.plotwire;

import dev.plotwire.access.Authorizer;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.SiteHost;
import dev.plotwire.server.internal.KeepAlive;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.server.internal.WebServer;
import dev.plotwire.viewers.Viewer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;

/** A server for any number of named figures. It keeps the JVM alive until it is closed. */
public final class PlotServer implements FigureHost, AutoCloseable {
    private final WebServer server;
    private final FigureHost host;

    private PlotServer(WebServer server) {
        this.server = server;
        host = new SiteHost(server.site);
        KeepAlive.until(server::await);
    }

    /** Returns a builder for a server on a free port of the loopback address, with a random token. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public LiveFigure publish(String name, Figure figure) {
        return host.publish(name, figure);
    }

    @Override
    public LiveFigure publishPerViewer(String name, Function<? super Viewer, Figure> factory) {
        return host.publishPerViewer(name, factory);
    }

    @Override
    public void reauthorize(String user) {
        host.reauthorize(user);
    }

    /**
     * Returns the link to a list of all figures. Its token, if it has one, is the server's own and controls them all.
     */
    @Override
    public URI indexUrl() {
        return host.indexUrl();
    }

    /** Returns the port that the server listens on. */
    public int port() {
        return server.port();
    }

    /** Closes all figures, and frees the port and all threads. */
    @Override
    public void close() {
        server.close();
    }

    /** The settings of a server. Each setter refuses a wrong value at once. */
    public static final class Builder {
        private final Settings settings = new Settings();

        private Builder() {}

        /** Sets the address to listen on; {@code 0.0.0.0} is all. Default: {@code 127.0.0.1}, this machine alone. */
        public Builder host(String host) {
            settings.host(host);
            return this;
        }

        /** Sets the port. Default: 0, which takes a free one. */
        public Builder port(int port) {
            settings.port(port);
            return this;
        }

        /** Sets the address at which viewers reach the server's root, such as that of a proxy. Links start with it. */
        public Builder publicUrl(String url) {
            settings.publicUrl(url);
            return this;
        }

        /**
         * Sets the server's token: letters, digits and {@code -._~}. It is then also the token of every control link,
         * and links stay the same from run to run. Default: 128 random bits, with a token of its own for each link.
         */
        public Builder token(String token) {
            settings.token(token);
            return this;
        }

        /**
         * Lets a function decide on every page, socket and download, as from a header that a sign-on proxy sets. Links
         * then carry no token. Whoever reaches this server without the proxy can forge that header.
         */
        public Builder authorize(Authorizer function) {
            settings.authorize(function);
            return this;
        }

        /** Sets a path under which everything is served, such as {@code /plots}. Default: none. */
        public Builder basePath(String path) {
            settings.basePath(path);
            return this;
        }

        /** Lets pages at an origin, such as {@code https://wiki.example.org}, embed figures. Each call adds one. */
        public Builder allowOrigin(String origin) {
            settings.allowOrigin(origin);
            return this;
        }

        /** Serves HTTPS alone, with the key and certificate in a PKCS #12 or JKS file. It is read now. */
        public Builder tls(Path keystore, char[] password) throws IOException {
            settings.tls(keystore, password);
            return this;
        }

        /** Sets how many viewers the server takes, over all figures. Default: 256. */
        public Builder maxViewers(int count) {
            settings.viewers(count);
            return this;
        }

        /** Sets how many figures one user of {@link #authorize} may have open at once. Default: 64. */
        public Builder maxViewersPerUser(int count) {
            settings.viewersPerUser(count);
            return this;
        }

        /** Sets how long a viewer's own figure waits for its tab to come back. Default: 1 minute. */
        public Builder gracePeriod(Duration period) {
            settings.grace(period);
            return this;
        }

        /**
         * Sets the size of the largest message from a viewer. A selection takes a byte per 6 elements. Default: 6 MiB.
         */
        public Builder maxMessageBytes(int bytes) {
            settings.messageBytes(bytes);
            return this;
        }

        /** Sets how deep a viewer's JSON may nest. Plotwire's client needs 5. Default: 8. */
        public Builder maxJsonDepth(int depth) {
            settings.jsonDepth(depth);
            return this;
        }

        /** Sets how many messages a viewer may send per second, with a burst of 5 seconds' worth. Default: 1,000. */
        public Builder maxEventsPerSecond(int count) {
            settings.eventsPerSecond(count);
            return this;
        }

        /** Sets how long a viewer may fail to answer, plus a second per 32 KiB of the last frame. Default: 1 minute. */
        public Builder silenceTimeout(Duration timeout) {
            settings.silence(timeout);
            return this;
        }

        /**
         * Starts a server.
         *
         * @throws UncheckedIOException if the address cannot be listened on, as when the port is in use
         * @throws IllegalStateException if both a token and {@link #authorize} are set
         */
        public PlotServer start() {
            return new PlotServer(new WebServer(settings));
        }
    }
}
