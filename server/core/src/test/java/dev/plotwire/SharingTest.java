package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.blocks.Axis;
import dev.plotwire.events.Interactive;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.widgets.Slider;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharingTest {
    private static final String SPOT =
            "'spot':{'axis':'%s','pointer':{'x':0,'y':0,'z':0},'layer':'%s','index':0,'position':{'x':0,'y':0,'z':0}},"
                    + "'held':{'button':0,'shift':false,'control':false,'alt':false,'meta':false}}";

    private final List<PlotServer> servers = new ArrayList<>();
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());

    @AfterEach
    void closeAll() {
        servers.forEach(PlotServer::close);
    }

    private PlotServer start(PlotServer.Builder builder) {
        servers.add(builder.start());
        return servers.get(servers.size() - 1);
    }

    private static HttpResponse<String> get(URI address) throws Exception {
        return Client.HTTP.send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String idOf(String kind, String header) {
        return Pattern.compile("'([\\w.]+)':\\{" + kind)
                .matcher(header)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String statusUnder(String host, URI link) throws IOException {
        try (var socket = new Socket(link.getHost(), link.getPort())) {
            socket.getOutputStream()
                    .write("GET %s?%s HTTP/1.1\r\nHost: %s\r\n\r\n"
                            .formatted(link.getPath(), link.getQuery(), host)
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9);
        }
    }

    @Test
    void aLinkOpensItsOwnFigureAloneAndOnlyTheServersOpensTheIndex() throws Exception {
        PlotServer server = start(PlotServer.builder().basePath("/lab/plots"));
        LiveFigure live = server.publish("a", figure);
        LiveFigure other = server.publish("b", new Figure());

        assertThat(live.url().getPath()).isEqualTo("/lab/plots/a");
        assertThat(get(server.indexUrl()).body())
                .contains("./a?" + live.url().getQuery(), "./b?" + other.url().getQuery());
        for (URI link : List.of(live.url(), live.viewOnlyUrl())) {
            assertThat(Client.watching(link).headers.take()).contains("FlatAxisNode");
            for (String place : List.of("b", "./"))
                assertThat(get(link.resolve(place + "?" + link.getQuery())).statusCode())
                        .isEqualTo(403);
        }
        assertThat(get(live.viewOnlyUrl()).body())
                .contains(live.viewOnlyUrl().getQuery())
                .doesNotContain(live.url().getQuery(), server.indexUrl().getQuery());
        assertThat(get(live.url())
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .endsWith("frame-ancestors 'self'");
    }

    @Test
    void aViewOnlyViewerChangesNothingAndLearnsOfNoError() throws Exception {
        Slider<Integer> slider = figure.at(1, 0).add(Slider.ints(0, 9));
        List<Object> fired = new CopyOnWriteArrayList<>();
        Scatter dots = axis.add(new Scatter(new double[] {1}, new double[] {1}))
                .inspectorLabel
                .set(event -> "label for " + event.viewer().isViewOnly());
        dots.inspectorHover.set(fired::add).inspectorClear.set(fired::add);
        for (Interactive each : List.<Interactive>of(dots, axis)) {
            each.onClick(fired::add);
            each.onHoverIn(fired::add);
            each.onDrag(fired::add);
            each.onKey(fired::add);
        }
        axis.onLimitsChange(fired::add);
        Client viewer =
                Client.watching(start(PlotServer.builder()).publish("a", figure).viewOnlyUrl());
        String first = viewer.headers.take();
        String spot = SPOT.formatted(idOf("'kind':'FlatAxisNode'", first), idOf("'primitive'", first));

        viewer.send("{'kind':'WidgetChanged','input':1,'block':'%s','value':{'kind':'Stepped','steps':[5]}}"
                .formatted(idOf("'kind':'WidgetNode'", first)));
        viewer.send("{'kind':'Keyed','key':'a','action':'DOWN'," + spot);
        for (String action : List.of("CLICK", "HOVER", "DRAG_START", "DRAG_END", "INSPECT"))
            viewer.send("{'kind':'Pointed','action':'" + action + "'," + spot);
        viewer.until("label for true");
        axis.title.bind(slider.value.map(value -> "" + Integer.parseInt(value == 0 ? "1" : "secret")));
        assertThat(slider.value.get()).isZero();
        slider.value.set(1);

        assertThat(first).contains("'viewOnly':true");
        assertThat(viewer.until("'error'")).doesNotContain("secret", "Exception");
        assertThat(fired).isEmpty();
        assertThat(axis.viewerLimits().get()).isEmpty();
    }

    @Test
    void revokingALinkEndsItsViewersAlone() throws Exception {
        for (PlotServer.Builder builder :
                List.of(PlotServer.builder(), PlotServer.builder().token("chosen"))) {
            PlotServer server = start(builder);
            LiveFigure live = server.publish("a", figure);
            List<URI> old = List.of(live.url(), live.viewOnlyUrl());
            List<Client> viewers = old.stream().map(Client::watching).toList();
            for (Client viewer : viewers) viewer.headers.take();

            assertThat(live.revokeUrl()).isEqualTo(live.url());
            assertThat(viewers.get(0).closeCode.get()).isEqualTo(CloseCode.REVOKED.code);
            axis.title.set("still " + server.port());
            viewers.get(1).until("still " + server.port());
            live.revokeViewOnlyUrl();
            assertThat(viewers.get(1).closeCode.get()).isEqualTo(CloseCode.REVOKED.code);

            LiveFigure again = server.publish("a", figure);
            for (URI link : old) assertThat(get(link).statusCode()).isEqualTo(403);
            assertThat(get(old.get(0).resolve("./?" + old.get(0).getQuery())).body())
                    .doesNotContain(again.url().getQuery());
            assertThat(get(again.url()).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void withAFixedPortAndTokenBothLinksSurviveARestartAndNoThreadDoes() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PlotServer first = start(PlotServer.builder().token("chosen"));
        LiveFigure live = first.publish("a", figure);
        Client.watching(live).headers.take();
        List<Thread> started = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && !thread.getName().startsWith("HttpClient"))
                .toList();
        first.close();
        for (Thread thread : started.stream()
                .filter(each -> !each.getName().contains("ForkJoin"))
                .toList()) thread.join();

        assertThat(started).anyMatch(thread -> thread.getName().startsWith("plotwire"));
        start(PlotServer.builder().token("chosen").port(first.port())).publish("a", figure);
        for (URI link : List.of(live.url(), live.viewOnlyUrl()))
            assertThat(get(link).statusCode()).isEqualTo(200);
    }

    @Test
    void onlyKnownHostsAndOriginsAreAnswered() throws Exception {
        URI link = start(PlotServer.builder().allowOrigin("https://Wiki.example:443"))
                .publish("a", figure)
                .url();

        for (String host : List.of("localhost:8080", "127.0.0.1", "[::1]:1", "wiki.example"))
            assertThat(statusUnder(host, link)).as(host).isEqualTo("200");
        for (String host : List.of("other.example", "localhost.other.example:80"))
            assertThat(statusUnder(host, link)).as(host).isEqualTo("403");
        assertThat(new Client(link, "https://wiki.example")
                        .send("{'kind':'Resized','window':{'width':9,'height':9},'pixelRatio':1}")
                        .headers
                        .take())
                .contains("FlatAxisNode");
        assertThatThrownBy(() -> new Client(link, "http://wiki.example"))
                .hasCauseInstanceOf(WebSocketHandshakeException.class);
    }

    @Test
    void aViewerPastALimitIsToldWhyAndNobodyElseNotices() throws Exception {
        LiveFigure live = start(PlotServer.builder()
                        .maxViewers(2)
                        .maxEventsPerSecond(4)
                        .maxJsonDepth(2)
                        .maxMessageBytes(1024))
                .publish("a", figure);
        Client good = Client.watching(live);
        good.headers.take();
        Map<String, String> offenses = Map.of(
                "{'kind':'Acknowledged'}",
                "more than 4 events per second",
                "{'kind':'ViewChanged','view':{'limits':[{}]}}",
                "at most 2 levels",
                " ".repeat(2000),
                "too large");

        for (var offense : offenses.entrySet()) {
            Client bad = Client.watching(live);
            bad.headers.take();
            assertThat(new Client(live.url(), "http://" + live.url().getAuthority()).closeReason.get())
                    .contains("limit of 2 viewers");
            for (int i = 0; i < (offense.getValue().contains("events") ? 60 : 1); i++) bad.offer(offense.getKey());
            assertThat(bad.closeReason.get()).containsIgnoringCase(offense.getValue());
            while (figure.viewers().get().size() > 1) Thread.onSpinWait();
        }
        axis.title.set("unharmed");
        good.until("unharmed");
    }

    @Test
    void aViewerThatStopsReadingIsDroppedAfterItsDeadline() throws Exception {
        var left = new CountDownLatch(1);
        figure.onViewerLeave(viewer -> left.countDown());
        URI link = start(PlotServer.builder().silenceTimeout(Duration.ofMillis(300)))
                .publish("a", figure)
                .url();
        try (var silent = new Socket(link.getHost(), link.getPort())) {
            silent.getOutputStream()
                    .write("""
                    GET /a/socket?%s HTTP/1.1
                    Host: localhost
                    Connection: Upgrade
                    Upgrade: websocket
                    Sec-WebSocket-Version: 13
                    Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==

                    """.formatted(link.getQuery()).replace("\n", "\r\n").getBytes(StandardCharsets.US_ASCII));
            left.await();
        }
        assertThat(figure.viewers().get()).isEmpty();
    }

    @Test
    void aKeystoreTurnsOnTls(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("server.p12");
        char[] password = "changeit".toCharArray();
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        "changeit")
                .start()
                .waitFor();
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(file.toFile(), password));
        var context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        HttpClient client = HttpClient.newBuilder().sslContext(context).build();

        URI link = start(PlotServer.builder().tls(file, password))
                .publish("a", figure)
                .url();

        assertThat(link).hasScheme("https");
        assertThat(client.send(HttpRequest.newBuilder(link).build(), HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("<plotwire-figure");
        URI socket = URI.create(link.toString().replace("https:", "wss:").replace("?", "/socket?"));
        assertThat(client.newWebSocketBuilder()
                        .buildAsync(socket, new WebSocket.Listener() {})
                        .get()
                        .isInputClosed())
                .isFalse();
        assertThatThrownBy(() -> PlotServer.builder().tls(file, "wrong".toCharArray()))
                .hasMessageContaining("server.p12")
                .hasMessageContaining("password");
    }
}
