package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.widgets.Slider;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlotServerTest {
    private final PlotServer server = PlotServer.builder().start();
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final Slider<Integer> slider = figure.at(1, 0).add(Slider.ints(0, 9));
    private final LiveFigure live = server.publish("training", figure);

    @AfterEach
    void close() {
        server.close();
    }

    private static HttpResponse<String> get(URI address) throws Exception {
        return Client.HTTP.send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static void assertRefused(URI link, String origin) {
        assertThatThrownBy(() -> new Client(link, origin))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
    }

    private static String move(String firstHeader, int input, int step) {
        String id = Pattern.compile("'(\\w+)':\\{'kind':'WidgetNode'")
                .matcher(firstHeader)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return "{'kind':'WidgetChanged','input':%d,'block':'%s','value':{'kind':'Stepped','steps':[%d]}}"
                .formatted(input, id, step);
    }

    @Test
    void theLinkIsOnLoopbackAndHasAFreshToken() {
        assertThat(live.url().toString()).matches("http://127\\.0\\.0\\.1:\\d+/training\\?token=[0-9a-f]{32}");
        try (PlotServer other = PlotServer.builder().start()) {
            assertThat(other.publish("a", new Figure()).url().getQuery())
                    .isNotEqualTo(live.url().getQuery());
        }
    }

    @Test
    void withoutTheTokenThereIsNoPageAndNoSocket() throws Exception {
        assertThat(get(live.url()).body()).contains("<plotwire-figure src=\"./training?token=");
        for (String query : List.of("?", "?token=", "?token=" + "0".repeat(32))) {
            assertThat(get(live.url().resolve("training" + query)).statusCode()).isEqualTo(403);
            assertThat(get(live.url().resolve("absent" + query)).statusCode()).isEqualTo(403);
            assertRefused(
                    live.url().resolve("training" + query),
                    "http://" + live.url().getAuthority());
        }
    }

    @Test
    void aForeignOriginIsRefusedEvenWithTheToken() {
        for (String origin : List.of("http://example.org", "null", "http://127.0.0.1:1"))
            assertRefused(live.url(), origin);
    }

    @Test
    void aPublicUrlStartsTheLinkAndIsAnAllowedOrigin() throws Exception {
        try (PlotServer proxied = PlotServer.builder()
                .publicUrl("https://example.org/plots")
                .token("secret")
                .start()) {
            assertThat(proxied.publish("a", figure).url()).hasToString("https://example.org/plots/a?token=secret");
            var client = new Client(
                    URI.create("http://127.0.0.1:" + proxied.port() + "/a?token=secret"), "https://example.org");
            assertThat(client.send("{'kind':'Resized','window':{'width':0,'height':1e9},'pixelRatio':1}")
                            .headers
                            .take())
                    .contains("FlatAxisNode");
        }
    }

    @Test
    void aSliderMoveReachesJavaOffTheSocketThreadAndAllViewers() throws Exception {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        slider.value.subscribe(
                value -> heard.add(value + " " + Thread.currentThread().getName()));
        Client mover = Client.watching(live);
        Client other = Client.watching(live);
        other.headers.take();
        mover.send(move(mover.headers.take(), 1, 7));

        assertThat(heard.take()).isEqualTo("7 plotwire-worker");
        assertThat(other.next()).contains("'readouts':{'value':['7']}");
    }

    @Test
    void aMalformedMessageEndsOnlyThatConnection() throws Exception {
        Client good = Client.watching(live);
        good.headers.take();
        assertThat(Client.watching(live).send("{'kind':").closeCode.get()).isEqualTo(CloseCode.REFUSED.code);
        axis.title.set("still here");
        assertThat(good.next()).contains("still here");
    }

    @Test
    void closingTellsViewersEndsAwaitAndFreesThePort() throws Exception {
        Client client = Client.watching(live);
        client.headers.take();
        CompletableFuture<Void> waiting = CompletableFuture.runAsync(live::await);

        server.close();

        waiting.get();
        assertThat(client.closeCode.get()).isEqualTo(CloseCode.FIGURE_CLOSED.code);
        PlotServer.builder().port(server.port()).start().close();
    }

    @Test
    void wrongSettingsAreRefusedWithTheirCause() throws IOException {
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(PlotServer.builder().port(busy.getLocalPort())::start)
                    .hasMessageStartingWith(
                            "Cannot listen on 127.0.0.1:" + busy.getLocalPort() + ": the port is in use");
        }
        assertThatThrownBy(() -> server.publish("", figure)).hasMessageContaining("cannot name a figure");
        assertThatThrownBy(() -> PlotServer.builder().allowOrigin("*")).hasMessageContaining("not an origin");
        assertThatThrownBy(() -> PlotServer.builder().basePath("/a/../b")).hasMessageContaining("not a base path");
        assertThatThrownBy(() -> PlotServer.builder().publicUrl("example.org"))
                .hasMessageContaining("not a base address");
        assertThatThrownBy(() -> Settings.fromEnvironment(Map.of("PLOTWIRE_PORT", "eighty")))
                .hasMessageStartingWith("PLOTWIRE_PORT: \"eighty\" is not a port");
        assertThatThrownBy(() -> Settings.fromEnvironment(Map.of("PLOTWIRE_LINGER", "soon")))
                .hasMessageContaining("not a duration");
    }
}
