package dev.plotwire.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A JavaScript library at work in the page of e2e-tests/peers. */
record BrowserPeer(String name, Workload work) {
    private static final Path FOLDER = Path.of("peers").toAbsolutePath();

    Sample load() throws Exception {
        HttpServer server = serve();
        try {
            return Sample.of(1, run -> {
                try (Page page = new Page()) {
                    double millis = load(page, server);
                    work.check(page.screenshot(), name);
                    return millis;
                }
            });
        } finally {
            server.stop(0);
        }
    }

    Sample gesture() throws Exception {
        HttpServer server = serve();
        try (Page page = new Page()) {
            load(page, server);
            byte[][] before = {page.screenshot()};
            return Sample.of(8, run -> {
                double millis = page.number("gesture(" + Page.offsetAfter(run + 1) + ")");
                byte[] picture = page.screenshot();
                work.check(picture, name);
                assertThat(Arrays.equals(picture, before[0]))
                        .as("%s stood still", name)
                        .isFalse();
                before[0] = picture;
                return millis;
            });
        } finally {
            server.stop(0);
        }
    }

    private double load(Page page, HttpServer server) {
        page.navigate("http://127.0.0.1:" + server.getAddress().getPort() + "/index.html");
        return page.number("load('%s', '%s', %d)"
                .formatted(name, work.kind(), work.columns().size()));
    }

    private HttpServer serve() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath().substring(1);
                Path file = FOLDER.resolve(path).normalize();
                if (!file.startsWith(FOLDER)) return;
                byte[] body = path.startsWith("column/")
                        ? work.bytes(Integer.parseInt(path.substring(7)))
                        : Files.readAllBytes(file);
                String extension = path.substring(path.lastIndexOf('.') + 1);
                exchange.getResponseHeaders()
                        .set(
                                "Content-Type",
                                "text/" + (extension.equals("js") ? "javascript" : extension) + "; charset=utf-8");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        return server;
    }
}
