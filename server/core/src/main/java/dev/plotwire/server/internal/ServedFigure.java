package dev.plotwire.server.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.Waiting;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A figure on the web server, with its name, its links and its downloads. */
public final class ServedFigure {
    final PublishedFigure published;
    final DownloadQueue downloads;

    private final String name;
    private final WebServer server;
    private final Consumer<ServedFigure> afterClose;

    ServedFigure(String name, Figure figure, WebServer server, Consumer<ServedFigure> afterClose) {
        this.name = name;
        this.server = server;
        this.afterClose = afterClose;
        published = new PublishedFigure(figure, server.workers, server.limits, server.sharedLink(name));
        downloads = new DownloadQueue(server.workers);
    }

    public URI url(Role role) {
        return server.url(name, role);
    }

    public URI revoke(Role role) {
        return server.revoke(name, role);
    }

    public void await() {
        published.await();
    }

    public void close() {
        if (published.isClosed()) return;
        Waiting.atMost(WebServer.GOODBYE, dismiss(CloseCode.FIGURE_CLOSED));
        afterClose.accept(this);
    }

    CompletableFuture<?> dismiss(CloseCode why) {
        downloads.close();
        return published.dismiss(why);
    }
}
