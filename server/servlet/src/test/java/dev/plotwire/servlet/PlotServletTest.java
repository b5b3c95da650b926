package dev.plotwire.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.LiveFigure;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.events.CloseCode;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.Principal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Container.class)
class PlotServletTest {
    @Parameter
    Container container;

    private final PlotServlet plots = PlotServlet.builder().build();
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis()).title.set("Secret");
    private final LiveFigure live = plots.figures().publish("ann/2024 50%@example.org", figure);
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private Container.Running running;
    private URI link;

    /** Keeps all that it is sent, and acknowledges nothing by itself. */
    private static final class Socket implements WebSocket.Listener {
        final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
        final StringBuilder received = new StringBuilder();
        WebSocket socket;

        @Override
        public synchronized CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
            return onText(from, StandardCharsets.ISO_8859_1.decode(data), last);
        }

        @Override
        public synchronized CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
            received.append(text);
            notifyAll();
            from.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            closeCode.complete(status);
            return null;
        }

        synchronized Socket until(String text) throws InterruptedException {
            while (received.indexOf(text) < 0) wait();
            return this;
        }

        synchronized Socket untilBytes(int count) throws InterruptedException {
            while (received.length() < count) wait();
            return this;
        }

        Socket send(String message) {
            socket.sendText(message.replace('\'', '"'), true).join();
            return this;
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        assertThatThrownBy(live::url).hasMessageContaining("not known until the container has started");
        running = container.start(plots, PlotServletTest::login, folder);
        link = URI.create("http://127.0.0.1:" + running.port()).resolve(live.url());
    }

    @AfterEach
    void stop() throws Exception {
        if (running != null) running.stop().close();
    }

    private static void login(ServletRequest any, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) any;
        HttpSession session = request.getSession(request.getRequestURI().endsWith("/login"));
        if (request.getRequestURI().endsWith("/login")) {
            session.setMaxInactiveInterval(Integer.parseInt(request.getQueryString()));
        } else if (request.getRequestURI().endsWith("/logout")) session.invalidate();
        else
            chain.doFilter(
                    new HttpServletRequestWrapper(request) {
                        @Override
                        public Principal getUserPrincipal() {
                            return session == null ? null : () -> "ann";
                        }
                    },
                    response);
    }

    private HttpResponse<String> get(String address) throws Exception {
        return browser.send(
                HttpRequest.newBuilder(link.resolve(address)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private Socket open(String origin) {
        var opened = new Socket();
        opened.socket = browser.newWebSocketBuilder()
                .header("Origin", origin)
                .buildAsync(URI.create(link.toString().replace("http:", "ws:") + "/socket"), opened)
                .join();
        return opened.send("{'kind':'Resized','window':{'width':600,'height':400},'pixelRatio':1}");
    }

    private Socket open() {
        return open("http://" + link.getAuthority());
    }

    @Test
    void onlyWhomTheContainerKnowsIsServed() throws Exception {
        List<String> places = List.of(link.toString(), link + "/save/svg", "./");
        assertThat(link.getRawPath()).isEqualTo("/shop/lab/plots/ann~2F2024%2050~25@example.org");
        for (String place : places) assertThat(get(place).statusCode()).isEqualTo(403);
        assertThatThrownBy(this::open).hasStackTraceContaining("403");
        assertThat(get("_plotwire/plotwire.js").statusCode()).isEqualTo(302);

        get("/shop/login?600");

        for (String place : places) assertThat(get(place).statusCode()).isEqualTo(200);
        assertThat(get(link + "/save/svg").body()).contains("Secret");
        assertThat(get("/shop/lab/plots").headers().firstValue("Location"))
                .hasValueSatisfying(location -> assertThat(location).endsWith("/plots/"));
        assertThatThrownBy(() -> open("https://other.test")).hasStackTraceContaining("403");
        open().until("Secret");
        while (figure.viewers().get().isEmpty()) Thread.onSpinWait();
        assertThat(figure.viewers().get().get(0).user()).hasValue("ann");
    }

    @Test
    void largeFramesAndLongMessagesPass() throws Exception {
        double[] values = new Random(1).doubles(300_000).toArray();
        axis.add(new Scatter(values, values.clone()));
        get("/shop/login?600");
        Socket socket = open().untilBytes(16 * values.length);

        socket.send("+{'kind':'Acknowledged'");
        for (int i = 0; i < 100; i++) socket.send("+" + " ".repeat(2600));
        socket.send("=}");
        axis.title.set("After the pieces");

        socket.until("After the pieces");
    }

    @Test
    void nothingIsSentAfterALogout() throws Exception {
        get("/shop/login?600");
        Socket socket = open().until("Secret").send("{'kind':'Acknowledged'}");

        get("/shop/logout");
        axis.title.set("Later news");

        // Tomcat closes such a socket itself.
        assertThat(socket.closeCode.get()).isIn(CloseCode.REPLACED.code, 1008);
        assertThat(socket.received).doesNotContain("Later news");
        assertThatThrownBy(this::open).hasStackTraceContaining("403");
    }

    @Test
    void aSessionThatExpiresEndsItsViewerForGood() throws Exception {
        get("/shop/login?3");

        assertThat(open().closeCode.get()).isEqualTo(CloseCode.REPLACED.code);
        assertThatThrownBy(this::open).hasStackTraceContaining("403");
    }

    @Test
    void itStopsWithItsContainer() throws Exception {
        get("/shop/login?600");
        Socket socket = open().until("Secret");

        running.stop().close();
        running = null;

        live.await();
        // A container may close its sockets before it tells its servlets. After any of these, a tab comes back by
        // itself.
        assertThat(socket.closeCode.get()).isIn(CloseCode.FIGURE_CLOSED.code, 1001, 1006);
    }
}
