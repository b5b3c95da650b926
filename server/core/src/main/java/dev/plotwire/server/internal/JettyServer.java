package dev.plotwire.server.internal;

import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.hosting.Hosting;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.servlet.ServletEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;

/**
 * A Jetty server of daemon threads, with Javalin's routes in it. Javalin's own {@code start} is not used: it prints a
 * notice in every program that has no SLF4J provider.
 */
final class JettyServer {
    /** A browser sends the cookies of every other program on this host, whatever their port. */
    private static final int MOST_HEADER_BYTES = 256 * 1024;

    private final String basePath;
    private final int mostMessageBytes;

    private final Server jetty;
    private final ServerConnector connector;
    final String host;
    final InetAddress address;

    /** Takes the port, but answers nothing yet. */
    JettyServer(Settings settings) {
        host = settings.host;
        int port = settings.port;
        basePath = settings.basePath;
        mostMessageBytes = settings.limits().messageBytes();
        Log.startSlf4jQuietly();
        var threads = new QueuedThreadPool(64, 2);
        threads.setName("plotwire-http");
        threads.setDaemon(true);
        threads.setIdleTimeout((int) Hosting.IDLE.toMillis());
        threads.setMaxEvictCount(threads.getMaxThreads());
        jetty = new Server(threads, new ScheduledExecutorScheduler("plotwire-timer", true), null);
        var http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MOST_HEADER_BYTES);
        SslContextFactory.Server tls = null;
        if (settings.tls != null) {
            tls = new SslContextFactory.Server();
            tls.setSslContext(settings.tls);
            // HostNames checks the host. Jetty's own check would refuse a tunnel's name.
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        connector = new ServerConnector(
                jetty, 1, 1, AbstractConnectionFactory.getFactories(tls, new HttpConnectionFactory(http)));
        connector.setHost(host);
        connector.setPort(port);
        jetty.addConnector(connector);
        try {
            address = InetAddress.getByName(host);
            connector.open();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot listen on " + host + ":" + port + ": " + explain(e), e);
        }
    }

    void start(Consumer<RoutesConfig> routes) {
        Javalin app = Javalin.create(config -> {
            // It would complain, five seconds later, that Javalin was never started.
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            // Sockets keep a deadline of their own.
            config.jetty.modifyWebSocketServletFactory(factory -> {
                factory.setIdleTimeout(Duration.ZERO);
                factory.setMaxTextMessageSize(mostMessageBytes);
            });
            routes.accept(config.routes);
        });
        ServletEntry entry = app.unsafe.servlet.getValue();
        var context = new ServletContextHandler(basePath.isEmpty() ? "/" : basePath);
        context.addServletContainerInitializer(entry.getInitializer());
        context.addServlet(new ServletHolder(entry.getServlet()), "/*");
        jetty.setHandler(context);
        try {
            jetty.start();
        } catch (Exception e) {
            connector.close();
            throw new IllegalStateException("The server did not start", e);
        }
        // This would deflate every message, on any link. FrameTransfer does so only where it pays.
        WebSocketServerComponents.getWebSocketComponents(context)
                .getExtensionRegistry()
                .unregister("permessage-deflate");
    }

    int port() {
        return connector.getLocalPort();
    }

    void stop() {
        try {
            jetty.stop();
        } catch (Exception e) {
            Log.error("The server did not stop cleanly", e);
        }
    }

    private static String explain(IOException failure) {
        if (failure instanceof UnknownHostException) return "there is no such host.";
        String cause = String.valueOf(
                Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        return cause.contains("in use")
                ? "the port is in use. Choose another, or 0 for a free one."
                : cause + ". Choose an address of this machine, and a port that you may open.";
    }
}
