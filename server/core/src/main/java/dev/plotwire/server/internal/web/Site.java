package dev.plotwire.server.internal.web;

import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.hosting.Hosting;
import dev.plotwire.server.internal.hosting.PerViewerFigures;
import dev.plotwire.server.internal.hosting.Publication;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.SharedFigure;
import dev.plotwire.server.internal.hosting.Waiting;
import dev.plotwire.viewers.Viewer;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The figures and pages under one address, and their links. {@link Routes} answers the requests for them. */
public final class Site {
    /** How long closing waits for viewers to be told. */
    static final Duration GOODBYE = Duration.ofMillis(500);

    public final Hosting hosting;
    final AccessControl access;
    final Origins origins;
    final Map<String, ServedFigure> figures = new ConcurrentHashMap<>();
    final Map<String, String> pages = new ConcurrentHashMap<>();
    final Map<String, Supplier<byte[]>> pictures = new ConcurrentHashMap<>();

    private final Optional<URI> publicUrl;
    private final Supplier<URI> ownUrl;
    private boolean isClosed;

    /** {@code ownUrl} ends in a slash. It is asked for only when a link is wanted, so the server may start later. */
    public Site(SiteSettings settings, Supplier<URI> ownUrl) {
        this.ownUrl = ownUrl;
        publicUrl = settings.publicUrl();
        access = settings.accessControl();
        origins = new Origins(settings);
        hosting = new Hosting(settings.limits());
    }

    public ServedFigure publish(String name, Figure figure, Runnable afterClose) {
        Objects.requireNonNull(figure, "There is no figure to publish.");
        return add(
                name,
                () -> new SharedFigure(new PublishedFigure(figure, hosting.workers, hosting.limits, sharedLink(name))),
                afterClose);
    }

    public ServedFigure publishPerViewer(String name, Function<? super Viewer, Figure> factory) {
        Objects.requireNonNull(factory, "There is no factory to build the figures.");
        return add(name, () -> new PerViewerFigures(factory, hosting), () -> {});
    }

    /** Serves a fixed page to whoever may see the index. The empty name takes the place of that. */
    public void addPage(String name, String html) {
        pages.put(name, html);
    }

    /** Adds a PNG for such pages. It is made when it is first asked for. */
    public void addPicture(String name, Supplier<byte[]> png) {
        Map<String, byte[]> made = new ConcurrentHashMap<>();
        pictures.put(name, () -> made.computeIfAbsent(name, first -> png.get()));
    }

    /** Returns the address of a figure or a page with the index's rights, relative to any other. */
    public String href(String name) {
        return Names.href(name, access.queryOf("", Role.CONTROL));
    }

    /** Returns the link with the index's rights. */
    public URI url(String name) {
        return publicUrl.orElseGet(ownUrl).resolve(href(name));
    }

    public Collection<ServedFigure> figures() {
        return figures.values();
    }

    /** Closes all figures, and waits a moment for their viewers to be told. Returns false if that was done before. */
    public boolean close() {
        synchronized (this) {
            if (isClosed) return false;
            isClosed = true;
        }
        CompletableFuture<?>[] goodbyes = figures.values().stream()
                .map(figure -> figure.dismiss(CloseCode.FIGURE_CLOSED))
                .toArray(CompletableFuture<?>[]::new);
        figures.clear();
        Waiting.atMost(GOODBYE, CompletableFuture.allOf(goodbyes));
        hosting.close();
        return true;
    }

    String href(String name, Role role) {
        return Names.href(name, access.queryOf(name, role));
    }

    URI url(String name, Role role) {
        return publicUrl.orElseGet(ownUrl).resolve(href(name, role));
    }

    /** Disconnects those who came by a link, whichever figure has its name by now, and returns its successor. */
    synchronized URI revoke(String name, Role role) {
        access.revoke(name, role);
        ServedFigure current = figures.get(name);
        if (current != null) {
            hosting.revoke(current.publication, role);
            // Only now, so that nobody who had the old link learns the new one.
            current.publication.shared().ifPresent(figure -> figure.share(sharedLink(name)));
        }
        return url(name, role);
    }

    private synchronized ServedFigure add(String name, Supplier<Publication> publication, Runnable afterClose) {
        if (isClosed) throw new IllegalStateException("This server is closed. Start another.");
        Names.check(name);
        var served = new ServedFigure(name, publication.get(), this, afterClose);
        hosting.add(served.publication);
        ServedFigure replaced = figures.put(name, served);
        if (replaced != null) {
            var unused = replaced.dismiss(CloseCode.REPLACED);
        }
        return served;
    }

    /** Without a public URL only the viewer knows under which address the server is reached. */
    private String sharedLink(String name) {
        return publicUrl.isPresent() ? url(name, Role.VIEW_ONLY).toString() : href(name, Role.VIEW_ONLY);
    }
}
