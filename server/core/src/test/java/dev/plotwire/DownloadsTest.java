package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Lines;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DownloadsTest {
    private final PlotServer server =
            PlotServer.builder().allowOrigin("http://wiki.test").start();
    private final LiveFigure fine = server.publish("fine", Figure.of(new Lines(new double[] {1, 3, 2})));

    @AfterEach
    void close() {
        server.close();
    }

    private static HttpRequest.Builder svgOf(LiveFigure live, String more) {
        return HttpRequest.newBuilder(URI.create(live.url().toString().replace("?", "/save/svg?") + more));
    }

    private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return Client.HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void manyAtOnceWaitTheirTurn() {
        var answers = Stream.generate(() -> send(svgOf(fine, ""))).limit(20).toList();
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.join().body()).contains("<svg"));
    }

    @Test
    void aHungSourceHoldsUpNoOtherFigureAndIsInterruptedWhenItsOwnCloses() throws InterruptedException {
        var begun = new CountDownLatch(1);
        var interrupted = new CountDownLatch(1);
        LiveFigure hung = server.publish("hung", Figure.of(Sources.line(() -> {
            begun.countDown();
            try {
                return new CountDownLatch(1).await(1, TimeUnit.HOURS);
            } finally {
                interrupted.countDown();
            }
        })));
        // These are more than the server has threads.
        var waiting = Stream.generate(() -> send(svgOf(hung, ""))).limit(100).toList();
        begun.await();

        assertThat(send(svgOf(fine, "")).join().body()).contains("<svg");

        hung.close();
        interrupted.await();
        assertThat(waiting)
                .allSatisfy(answer -> assertThat(answer.join().statusCode()).isEqualTo(404));
    }

    @Test
    void aFailureSaysSoToAnEmbeddingPageAndTheNextDownloadWorks() {
        var calls = new AtomicInteger();
        LiveFigure live = server.publish("flaky", Figure.of(Sources.line(() -> {
            if (calls.incrementAndGet() == 1) throw new OutOfMemoryError("secret");
            return true;
        })));
        HttpResponse<String> failed =
                send(svgOf(live, "").header("Origin", "http://wiki.test")).join();

        assertThat(failed.statusCode()).isEqualTo(500);
        assertThat(failed.body()).contains("cannot be saved now").doesNotContain("secret");
        assertThat(failed.headers().firstValue("Access-Control-Allow-Origin")).hasValue("http://wiki.test");
        assertThat(send(svgOf(live, "")).join().body()).contains("<svg");
    }

    @Test
    void neitherManyZoomedAxesNorManyCookiesAreRefused() {
        String limits = IntStream.range(0, 140)
                .mapToObj(
                        i -> "{'viewKey':'k" + i + "','limits':{'low':0.12345678901234567,'high':0.9876543210987654}}")
                .collect(Collectors.joining(","));
        String view = "&view="
                + URLEncoder.encode(
                        ("{'kind':'ViewChanged','view':{'cameras':[],'limits':[" + limits + "]}}").replace('\'', '"'),
                        StandardCharsets.UTF_8);
        String cookies = "other=" + "x".repeat(32 * 1024);

        assertThat(send(svgOf(fine, view).header("Cookie", cookies)).join().body())
                .contains("<svg");
        assertThat(send(HttpRequest.newBuilder(fine.url()).header("Cookie", cookies))
                        .join()
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPostedFormIsReadAndNeedsTheTokenToo() {
        var form = HttpRequest.BodyPublishers.ofString("width=333&height=222");
        assertThat(send(svgOf(fine, "").POST(form)).join().body()).contains("333 222");
        assertThat(send(svgOf(fine, "0").POST(form)).join().statusCode()).isEqualTo(403);
    }
}
