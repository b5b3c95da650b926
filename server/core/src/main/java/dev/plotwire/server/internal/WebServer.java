package dev.plotwire.server.internal;

import dev.plotwire.figures.Figure;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The figures and pages on one port. None of its threads keeps the JVM alive. */
public final class WebServer implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");
    /** How long closing waits for viewers to be told. */
    static final Duration GOODBYE = Duration.ofMillis(500);

    private final Access access;
    private final Listener listener;
    private final int port;
    private final @Nullable URI publicUrl;
    private final Map<String, Publication> figures = new ConcurrentHashMap<>();
    private final Map<String, String> pages = new ConcurrentHashMap<>();
    private final ExecutorService workers = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "plotwire-worker");
        thread.setDaemon(true);
        return thread;
    });
    private final Thread onExit = new Thread(this::close, "plotwire-exit");
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private boolean closing;

    public WebServer(Settings settings) {
        access = new Access(settings);
        publicUrl = settings.publicUrl;
        listener = new Listener(settings.host, settings.port);
        port = listener.port();
        listener.start(
                new Routes(access, figures, pages, context -> new Socket(context.session, listener.scheduler()))
                        ::register);
        // So that viewers read "closed" and not "offline" when the program ends.
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Publication publish(String name, Figure figure) {
        return publish(name, figure, () -> {});
    }

    synchronized Publication publish(String name, Figure figure, Runnable afterClose) {
        if (closing) throw new IllegalStateException("This server is closed. Start another.");
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a figure. Use up to 100 letters, digits, dots, "
                            + "dashes and underscores, starting with a letter or a digit.");
        }
        if (figures.containsKey(name)) {
            throw new IllegalArgumentException(
                    "A figure named \"" + name + "\" is being served. Close it first, or choose another name.");
        }
        var publication = new Publication(figure, href(name), url(name), workers, () -> {
            figures.remove(name);
            afterClose.run();
        });
        figures.put(name, publication);
        return publication;
    }

    /** Serves a fixed page beside the figures. The empty name is the server's root. */
    public void addPage(String name, String html) {
        pages.put(name, html);
    }

    /** Returns the address of a figure or a page, relative to any other. */
    public String href(String name) {
        return "./" + name + "?token=" + access.token;
    }

    public URI url(String name) {
        return (publicUrl != null ? publicUrl : URI.create("http://" + linkHost() + ":" + port + "/"))
                .resolve(href(name));
    }

    public int port() {
        return port;
    }

    /** Returns whether the links work only on this machine, or through a tunnel to it. */
    boolean isLocal() {
        return publicUrl == null && listener.address.isLoopbackAddress();
    }

    boolean isOpen() {
        return !stopped.isDone();
    }

    Collection<Publication> figures() {
        return figures.values();
    }

    public void await() {
        Waiting.until(stopped);
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closing) return;
            closing = true;
        }
        CompletableFuture<?>[] goodbyes =
                figures.values().stream().map(Publication::dismiss).toArray(CompletableFuture<?>[]::new);
        Waiting.atMost(GOODBYE, CompletableFuture.allOf(goodbyes));
        listener.stop();
        workers.shutdown();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is what is running.
        }
        stopped.complete(true);
    }

    private String linkHost() {
        if (listener.address.isAnyLocalAddress()) return Announcement.machineName();
        String host = listener.host;
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
