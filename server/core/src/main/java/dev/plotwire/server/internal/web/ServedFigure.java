package dev.plotwire.server.internal.web;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.hosting.Publication;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.Waiting;
import java.net.URI;
import java.util.concurrent.CompletableFuture;

/** A publication on a site, with its name and its links. */
public final class ServedFigure {
    public final String name;
    public final Publication publication;

    private final Site site;
    private final Runnable afterClose;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    ServedFigure(String name, Publication publication, Site site, Runnable afterClose) {
        this.name = name;
        this.publication = publication;
        this.site = site;
        this.afterClose = afterClose;
    }

    public URI url(Role role) {
        return site.url(name, role);
    }

    public URI revoke(Role role) {
        return site.revoke(name, role);
    }

    public void await() {
        Waiting.until(closed);
    }

    public void close() {
        if (!site.figures.remove(name, this)) return;
        Waiting.atMost(Site.GOODBYE, dismiss(CloseCode.FIGURE_CLOSED));
        afterClose.run();
    }

    CompletableFuture<?> dismiss(CloseCode why) {
        CompletableFuture<?> told = site.hosting.remove(publication, why);
        closed.complete(true);
        return told;
    }
}
