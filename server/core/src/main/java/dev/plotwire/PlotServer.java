package dev.plotwire;

import dev.plotwire.figures.Figure;
import dev.plotwire.server.internal.KeepAlive;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.server.internal.WebServer;

/** A server for any number of named figures. It keeps the JVM alive until it is closed. */
public final class PlotServer implements AutoCloseable {
    private final WebServer server;

    private PlotServer(WebServer server) {
        this.server = server;
        KeepAlive.until(server::await);
    }

    /** Returns a builder for a server on a free port of the loopback address, with a random token. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Serves a figure. Nothing is printed and no browser is opened.
     *
     * @param name the last part of the link: up to 100 letters, digits, dots, dashes and underscores
     * @throws IllegalArgumentException if the name is not of that form, or is in use
     */
    public LiveFigure publish(String name, Figure figure) {
        return new LiveFigure(server.publish(name, figure));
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

        /** Sets the secret in the links: letters, digits and {@code -._~}. Default: 128 random bits. */
        public Builder token(String token) {
            settings.token(token);
            return this;
        }

        /**
         * Starts a server.
         *
         * @throws UncheckedIOException if the address cannot be listened on, as when the port is in use
         */
        public PlotServer start() {
            return new PlotServer(new WebServer(settings));
        }
    }
}
