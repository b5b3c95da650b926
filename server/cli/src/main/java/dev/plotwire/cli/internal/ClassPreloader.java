package dev.plotwire.cli.internal;

import dev.plotwire.PlotServer;
import dev.plotwire.Plotwire;
import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/**
 * Loads the classes that a first figure needs, by showing one on loopback. The launcher has the JVM archive them, which
 * halves the time to a first picture.
 */
final class ClassPreloader {
    private ClassPreloader() {}

    public static void main(String[] arguments) throws Exception {
        var unused = Main.commandLine().parseArgs("show", "any.csv");
        Table table = TableFiles.read(new ByteArrayInputStream("x,y\n1,2\n2,1\n".getBytes(StandardCharsets.UTF_8)));
        Figure figure = Figure.of(new Scatter(Points.of(table.column("x"), table.column("y"))));
        Plotwire.save(figure, OutputStream.nullOutputStream(), FileFormat.PNG, SaveOptions.defaults());
        try (PlotServer server = PlotServer.builder().start()) {
            visit(server.publish("warm-up", figure).url());
        }
        System.exit(0);
    }

    private static void visit(URI link) throws Exception {
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        client.sendAsync(HttpRequest.newBuilder(link).build(), HttpResponse.BodyHandlers.discarding())
                .get(10, TimeUnit.SECONDS);
        var firstFrame = new CompletableFuture<Boolean>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean isLast) {
                firstFrame.complete(true);
                return firstFrame;
            }
        };
        client.newWebSocketBuilder()
                .buildAsync(
                        URI.create(
                                "ws://" + link.getRawAuthority() + link.getRawPath() + "/socket?" + link.getRawQuery()),
                        listener)
                .thenCompose(socket -> socket.sendText(
                        "{\"kind\":\"Resized\",\"window\":{\"width\":900,\"height\":640},\"pixelRatio\":1}", true))
                .thenCompose(socket -> firstFrame)
                .get(10, TimeUnit.SECONDS);
    }
}
