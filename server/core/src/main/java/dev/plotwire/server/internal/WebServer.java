package dev.plotwire.server.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import dev.plotwire.server.internal.hosting.ViewerLimits;
import dev.plotwire.server.internal.hosting.Waiting;
import dev.plotwire.server.internal.pages.Assets;
import dev.plotwire.server.internal.pages.Html;
import io.javalin.websocket.WsContext;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The figures and pages on one port. None of its threads keeps the JVM alive. */
public final class WebServer implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    /** How long closing waits for viewers to be told. */
    static final Duration GOODBYE = Duration.ofMillis(500);

    /** After this a thread that has no work ends. */
    static final Duration IDLE = Duration.ofSeconds(10);

    final Tokens tokens;
    final ViewerLimits limits;
    final ExecutorService workers = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE.toMillis(), TimeUnit.MILLISECONDS, new SynchronousQueue<>(), task -> {
                var thread = new Thread(task, "plotwire-worker");
                thread.setDaemon(true);
                return thread;
            });
    private final JettyServer listener;
    private final int port;
    private final boolean hasPublicUrl;
    private final URI base;
    private final Map<String, ServedFigure> figures = new ConcurrentHashMap<>();
    private final Map<String, String> pages = new ConcurrentHashMap<>();
    private final Map<String, Supplier<byte[]>> pictures = new ConcurrentHashMap<>();
    private final Thread onExit = new Thread(this::close, "plotwire-exit");
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private boolean closing;

    public WebServer(Settings settings) {
        Future<?> warmedUp = WarmUp.once(workers);
        tokens = new Tokens(settings.token);
        limits = settings.limits();
        listener = new JettyServer(settings);
        port = listener.port();
        hasPublicUrl = settings.publicUrl != null;
        base = settings.publicUrl != null
                ? settings.publicUrl
                : URI.create((settings.tls == null ? "http://" : "https://") + linkHost() + ":" + port
                        + settings.basePath + "/");
        listener.start(new Routes(tokens, new Origins(settings), figures, pages, pictures, this::admit)::register);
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

    public ServedFigure publish(String name, Figure figure) {
        return publish(name, figure, () -> {});
    }

    synchronized ServedFigure publish(String name, Figure figure, Runnable afterClose) {
        if (closing) throw new IllegalStateException("This server is closed. Start another.");
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name
                            + "\" cannot name a figure. Use up to 100 letters, digits, dots, dashes and underscores, starting with a letter or a digit.");
        }
        var served = new ServedFigure(name, figure, this, closed -> {
            figures.remove(name, closed);
            afterClose.run();
        });
        ServedFigure replaced = figures.put(name, served);
        if (replaced != null) {
            var unused = replaced.dismiss(CloseCode.REPLACED);
        }
        return served;
    }

    /** Serves a fixed page to whoever has the server's token. The empty name takes the place of the index. */
    public void addPage(String name, String html) {
        pages.put(name, html);
    }

    /** Adds a PNG for such pages. It is made when it is first asked for. */
    public void addPicture(String name, Supplier<byte[]> png) {
        Map<String, byte[]> made = new ConcurrentHashMap<>();
        pictures.put(name, () -> made.computeIfAbsent(name, first -> png.get()));
    }

    /** Returns the address of a figure or a page with the server's own token, relative to any other. */
    public String href(String name) {
        return Html.href(name, tokens.ofServer);
    }

    /** Returns the link with the server's own token. */
    public URI url(String name) {
        return base.resolve(href(name));
    }

    URI url(String name, Role role) {
        return base.resolve(Html.href(name, tokens.of(name, role)));
    }

    /** Without a public URL only the viewer knows under which address the server is reached. */
    String sharedLink(String name) {
        return hasPublicUrl ? url(name, Role.VIEW_ONLY).toString() : Html.href(name, tokens.of(name, Role.VIEW_ONLY));
    }

    /** Disconnects those who came by a link, whichever figure has its name by now, and returns its successor. */
    synchronized URI revoke(String name, Role role) {
        tokens.renew(name, role);
        ServedFigure current = figures.get(name);
        if (current != null) current.published.revoke(role, sharedLink(name));
        return url(name, role);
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

    Collection<ServedFigure> figures() {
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
        CompletableFuture<?>[] goodbyes = figures.values().stream()
                .map(figure -> figure.dismiss(CloseCode.FIGURE_CLOSED))
                .toArray(CompletableFuture<?>[]::new);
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

    /** The token is checked again here, under the lock, so that nobody slips in while a link is being revoked. */
    private synchronized Optional<Routes.Connection> admit(WsContext context) {
        String client = context.queryParam("client");
        var channel = new WebSocketChannel(
                context.session, listener.scheduler(), limits.silence(), isFar(context), client != null);
        String name = context.pathParam("name");
        ServedFigure figure = figures.get(name);
        String token = context.queryParam("token");
        Optional<Role> role = tokens.roleOf(name, token);
        if (role.isEmpty()) return refuse(channel, CloseCode.REVOKED, "");
        if (figure == null) return refuse(channel, CloseCode.FIGURE_CLOSED, "");
        if (client != null && !client.equals(Assets.BUNDLED.version)) return refuse(channel, CloseCode.OUTDATED, "");
        int viewers = figures.values().stream()
                .mapToInt(each -> each.published.viewerCount())
                .sum();
        if (viewers >= limits.viewers())
            return refuse(channel, CloseCode.REFUSED, "The server has its limit of " + limits.viewers() + " viewers");
        BooleanSupplier isLinkValid = () -> tokens.roleOf(name, token).equals(role);
        return Optional.of(new Routes.Connection(channel, figure.published.admit(channel, role.get(), isLinkValid)));
    }

    private static Optional<Routes.Connection> refuse(ViewerChannel channel, CloseCode code, String reason) {
        var unused = channel.close(code, reason);
        return Optional.empty();
    }

    /** A proxy on this machine says for whom it forwards. */
    private static boolean isFar(WsContext context) {
        String forwarded = context.header("X-Forwarded-For");
        if (forwarded != null) return !forwarded.matches("127\\.[\\d.]+|::1");
        return !(context.session.getRemoteSocketAddress() instanceof InetSocketAddress peer
                && peer.getAddress().isLoopbackAddress());
    }

    private String linkHost() {
        if (listener.address.isAnyLocalAddress()) return LinkAnnouncer.machineName();
        String host = listener.host;
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
