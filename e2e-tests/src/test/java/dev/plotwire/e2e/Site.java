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

    /** Returns the markup that loads the client from the server of a link. */
    static String script(URI link) {
        return "<script type=module src='" + link.resolve("_plotwire/plotwire.js") + "'></script>";
    }

    static String element(URI link) {
        return "<plotwire-figure src='" + link + "' style='width: 300px; height: 200px'></plotwire-figure>";
    }

    /** Serves a page that has loaded the client from a figure's server. */
    URI page(LiveFigure live, String body) {
        return page(script(live.url()) + body);
    }

    URI page(String body) {
        byte[] page = ("<!doctype html><title>Wiki</title><link rel=icon href=data:,><body style=margin:0>" + body)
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
