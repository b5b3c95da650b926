package dev.plotwire.server.internal;

import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.hosting.Waiting;
import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.Site;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** A site on a port of its own. None of its threads keeps the JVM alive. */
public final class WebServer implements AutoCloseable {
    public final Site site;

    private final JettyServer listener;
    private final int port;
    private final boolean hasPublicUrl;
    private final String scheme;
    private final String basePath;
    private final Thread onExit = new Thread(this::close, "plotwire-exit");
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

    public WebServer(Settings settings) {
        site = new Site(settings, this::ownUrl);
        Future<?> warmedUp = WarmUp.once(site.hosting.workers);
        listener = new JettyServer(settings);
        port = listener.port();
        hasPublicUrl = settings.publicUrl().isPresent();
        scheme = settings.tls == null ? "http" : "https";
        basePath = settings.basePath;
        listener.start(new JavalinRoutes(new Routes(site), new HostNames(settings))::register);
        // Two threads that initialize classes which refer to each other can block each other for good.
        Waiting.until(warmedUp);
        if (settings.tls == null && !listener.address.isLoopbackAddress()) {
            Log.warn("Listening on " + settings.host
                    + " without TLS, so others on the network can read the links and the data. "
                    + "Use PlotServer.Builder.tls, a proxy with TLS, or an SSH tunnel.");
        }
        // So that viewers read "closed" and not "offline" when the program ends.
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public int port() {
        return port;
    }

    /** Returns whether the links work only on this machine, or through a tunnel to it. */
    boolean isLocal() {
        return !hasPublicUrl && listener.address.isLoopbackAddress();
    }

    boolean isOpen() {
        return !stopped.isDone();
    }

    public void await() {
        Waiting.until(stopped);
    }

    @Override
    public void close() {
        if (!site.close()) return;
        listener.stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is what is running.
        }
        stopped.complete(true);
    }

    private URI ownUrl() {
        String host = listener.address.isAnyLocalAddress() ? LinkAnnouncer.machineName() : listener.host;
        return URI.create(
                scheme + "://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + basePath + "/");
    }
}
