package dev.plotwire.e2e;

import com.sun.net.httpserver.HttpServer;
import dev.plotwire.LiveFigure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Someone else's web site on loopback, with one page. */
final class Site implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    final URI origin = URI.create("http://localhost:" + server.getAddress().getPort());

    Site() throws IOException {
        server.start();
    }

    /** Serves a page that has loaded the client from a figure's server. */
    URI page(LiveFigure live, String body) {
        byte[] page =
                "<!doctype html><title>Wiki</title><link rel=icon href=data:,><script type=module src='%s'></script><body style=margin:0>%s"
                        .formatted(live.url().resolve("_plotwire/plotwire.js"), body)
                        .getBytes(StandardCharsets.UTF_8);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        return origin;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
