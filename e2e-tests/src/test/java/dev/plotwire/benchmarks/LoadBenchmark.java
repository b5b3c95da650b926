package dev.plotwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.State;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds 200 viewers on a figure that changes 30 times a second. docs/remote.md has the command. */
class LoadBenchmark {
    private static final int VIEWERS = 200;
    private static final int STALLED = 10;
    private static final int WRITES = 300;
    /** Idle threads end after 10 seconds, and a socket's last timer after 15. */
    private static final long SETTLING_MILLIS = 25_000;

    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final Lines line = axis.add(new Lines(wave(0)));

    /** Acknowledges each frame at once, unless it is stalled, when it reads nothing. */
    private static final class Watcher implements WebSocket.Listener {
        final CompletableFuture<Boolean> sawTheEnd = new CompletableFuture<>();
        final AtomicInteger frames = new AtomicInteger();
        private final boolean isStalled;
        private CompletableFuture<?> sending = CompletableFuture.completedFuture(null);
        private final StringBuilder frame = new StringBuilder();

        Watcher(boolean isStalled) {
            this.isStalled = isStalled;
        }

        @Override
        public void onOpen(WebSocket socket) {
            sending = socket.sendText(
                    "{\"kind\":\"Resized\",\"window\":{\"width\":%d,\"height\":700},\"pixelRatio\":1}"
                            .formatted(800 + hashCode() % 400),
                    true);
            if (!isStalled) socket.request(Long.MAX_VALUE);
        }

        @Override
        public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
            frame.append(StandardCharsets.ISO_8859_1.decode(data));
            if (last) {
                if (frame.indexOf("the end") >= 0) sawTheEnd.complete(true);
                frame.setLength(0);
                frames.incrementAndGet();
                sending = sending.thenCompose(done -> socket.sendText("{\"kind\":\"Acknowledged\"}", true));
            }
            return null;
        }
    }

    private static Points wave(int step) {
        Column x = Column.linspace(0, 10, 1000);
        return Points.of(x, x.map(t -> Math.sin(t + step / 10.0)));
    }

    /** Returns the median time of a write, in microseconds. */
    private double write() throws InterruptedException {
        double[] micros = new double[WRITES];
        long begun = System.nanoTime();
        for (int step = 0; step < WRITES; step++) {
            Points next = wave(step);
            TimeUnit.NANOSECONDS.sleep(begun + step * 1_000_000_000L / 30 - System.nanoTime());
            long start = System.nanoTime();
            line.points.set(next);
            micros[step] = (System.nanoTime() - start) / 1e3;
        }
        return DoubleStream.of(micros).sorted().toArray()[WRITES / 2];
    }

    private static double heapMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static long threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("plotwire"))
                .count();
    }

    private String underLoad(URI link) throws Exception {
        HttpClient http = HttpClient.newHttpClient();
        URI address = URI.create(link.toString().replace("http:", "ws:").replace("?", "/socket?"));
        List<Watcher> watchers = IntStream.range(0, VIEWERS)
                .mapToObj(i -> new Watcher(i < STALLED))
                .toList();
        List<WebSocket> sockets = watchers.stream()
                .map(each ->
                        http.newWebSocketBuilder().buildAsync(address, each).join())
                .toList();
        axis.title.set("running");
        double micros = write();
        axis.title.set("the end");
        List<Watcher> live = watchers.subList(STALLED, VIEWERS);
        for (Watcher each : live) each.sawTheEnd.get(30, TimeUnit.SECONDS);
        String report = "%.0f us a write, %.1f frames a second for each live viewer, heap %.1f MB, %d threads"
                .formatted(
                        micros,
                        live.stream()
                                        .mapToInt(each -> each.frames.get())
                                        .average()
                                        .orElseThrow()
                                * 30
                                / WRITES,
                        heapMegabytes(),
                        threads());
        sockets.forEach(WebSocket::abort);
        while (!figure.viewers().get().isEmpty()) Thread.sleep(10);
        return report;
    }

    @Test
    void aThousandFiguresOfSingleViewers() throws Exception {
        var shared = State.of(0.0);
        var left = new Semaphore(0);
        try (PlotServer server = PlotServer.builder()
                .maxViewers(1000)
                .gracePeriod(Duration.ofSeconds(1))
                .start()) {
            URI link = server.publishPerViewer("own", viewer -> {
                        Column x = Column.linspace(0, 1, 1000);
                        var own = new Lines(shared.map(shift -> Points.of(x, x.map(each -> each + shift))));
                        shared.subscribe(shift -> own.label.set("Shifted by " + shift));
                        viewer.onLeave(left::release);
                        Figure built = Figure.of(own);
                        built.title.set("the end");
                        return built;
                    })
                    .url();
            HttpClient http = HttpClient.newHttpClient();
            URI address = URI.create(link.toString().replace("http:", "ws:").replace("?", "/socket?"));
            for (String round : List.of("Before", "After")) {
                List<WebSocket> sockets = new ArrayList<>();
                int count = round.equals("Before") ? 20 : 1000;
                for (int i = 0; i < count; i++) {
                    var watcher = new Watcher(false);
                    sockets.add(http.newWebSocketBuilder()
                            .buildAsync(address, watcher)
                            .join());
                    watcher.sawTheEnd.get(30, TimeUnit.SECONDS);
                }
                System.out.printf("With %d: heap %.1f MB, %d threads%n", count, heapMegabytes(), threads());
                sockets.forEach(WebSocket::abort);
                sockets.clear();
                left.acquire(count);
                Thread.sleep(SETTLING_MILLIS);
                System.out.printf("%s: heap %.1f MB, %d threads%n", round, heapMegabytes(), threads());
            }
        }
    }

    @Test
    void twoHundredViewers() throws Exception {
        try (PlotServer server = PlotServer.builder().start()) {
            URI link = server.publish("load", figure).url();
            underLoad(link);
            Thread.sleep(SETTLING_MILLIS);
            System.out.printf(
                    "Before: %.0f us a write, heap %.1f MB, %d threads%n", write(), heapMegabytes(), threads());
            System.out.println("Loaded: " + underLoad(link));
            Thread.sleep(SETTLING_MILLIS);
            System.out.printf("After: heap %.1f MB, %d threads%n", heapMegabytes(), threads());
        }
        assertThat(figure.viewers().get()).isEmpty();
    }
}
