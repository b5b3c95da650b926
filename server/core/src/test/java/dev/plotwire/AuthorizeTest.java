package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.access.Access;
import dev.plotwire.access.AccessRequest;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorizeTest {
    private final Set<String> signedOut = ConcurrentHashMap.newKeySet();
    private final BlockingQueue<String> asked = new LinkedBlockingQueue<>();
    private final PlotServer server = PlotServer.builder()
            .authorize(this::decide)
            .allowOrigin("https://wiki.test")
            .maxViewersPerUser(2)
            .start();
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis()).title.set("Secret");
    private final Button button = figure.at(1, 0).add(new Button("Go"));
    private final LiveFigure live = server.publish("sales", figure);

    @AfterEach
    void close() {
        server.close();
    }

    private Access decide(AccessRequest request) throws IOException {
        asked.add(request.figureName() + " " + request.parameter("client").orElse("-") + " "
                + request.cookie("login").orElse("-"));
        String user = request.header("x-user").or(() -> request.cookie("login")).orElse("nobody");
        if (user.equals("broken")) throw new IOException("The directory is down");
        if (user.equals("null")) return null;
        if (user.equals("nobody") || signedOut.contains(user)) return Access.DENIED;
        if (request.figureName().equals("salaries") && !user.equals("boss")) return Access.DENIED;
        return user.equals("guest") ? Access.viewOnly(user) : Access.control(user);
    }

    private static HttpResponse<String> get(URI address, String user) throws Exception {
        return Client.HTTP.send(
                HttpRequest.newBuilder(address).header("X-User", user).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static int statusOfSocket(URI link, Map<String, String> headers) {
        try {
            new Client(link, "", headers).vanish();
            return 101;
        } catch (RuntimeException refused) {
            return ((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nobody", "broken", "null", " "})
    void whoeverIsDeniedGetsNoPageSocketDownloadOrIndex(String user) throws Exception {
        for (String place : List.of("sales", "absent", "sales/save/svg", "./")) {
            HttpResponse<String> answer = get(live.url().resolve(place), user);
            assertThat(answer.statusCode()).as(place).isEqualTo(403);
            assertThat(answer.body()).doesNotContain("Secret", "sales", "directory");
        }
        assertThat(statusOfSocket(live.url(), Map.of("X-User", user))).isEqualTo(403);
    }

    @Test
    void linksCarryNoTokenAndTheIndexListsWhatOneMaySee() throws Exception {
        server.publish("salaries", new Figure());

        assertThat(live.url()).hasNoQuery().hasPath("/sales");
        assertThat(server.indexUrl()).hasNoQuery().hasPath("/");
        assertThat(get(live.url(), "ann").body()).contains("src=\"./sales\"");
        assertThat(get(live.url().resolve("sales/save/svg"), "ann").body()).contains("Secret");
        assertThat(get(server.indexUrl(), "ann").body()).contains("sales").doesNotContain("salaries");
        assertThat(get(server.indexUrl(), "boss").body()).contains("sales", "salaries");
    }

    @Test
    void theFunctionSeesTheLinksParametersAndNotTheClients() throws Exception {
        URI link = live.url().resolve("sales?client=a%26b+c");
        var client = new Client(link, "client=old&_tab=1&", Map.of("Cookie", "other=1; login=ann"));

        assertThat(asked.take()).isEqualTo("sales a&b c ann");
        assertThat(client.closeCode.get()).isEqualTo(CloseCode.OUTDATED.code);
    }

    @Test
    void aCookieOpensNoSocketAndNoDownloadForAForeignPage() throws Exception {
        Map<String, Integer> statuses = Map.of(
                "https://other.test",
                403,
                "null",
                403,
                "https://wiki.test",
                101,
                "http://" + live.url().getAuthority(),
                101);
        statuses.forEach((origin, status) -> assertThat(statusOfSocket(
                        live.url(), Map.of("Cookie", "login=" + status + origin.length(), "Origin", origin)))
                .as(origin)
                .isEqualTo(status));
        HttpRequest posted = HttpRequest.newBuilder(live.url().resolve("sales/save/svg"))
                .headers("Cookie", "login=ann", "Origin", "https://other.test")
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        assertThat(Client.HTTP
                        .send(posted, HttpResponse.BodyHandlers.ofString())
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void listenersLearnWhoActsAndAViewOnlyLinkOnlyLowersRights() throws Exception {
        BlockingQueue<Viewer> joined = new LinkedBlockingQueue<>();
        figure.onViewerJoin(joined::add);

        Client.watching(live.url().resolve("sales?region=north&region=south"), "ann", "1");
        Viewer ann = joined.take();
        Client.watching(live.viewOnlyUrl(), "bob", "2");
        Viewer bob = joined.take();
        Client.watching(live.url(), "guest", "3");

        assertThat(ann.user()).hasValue("ann");
        assertThat(ann.parameter("region")).hasValue("north");
        assertThat(ann.parameter("_tab")).isEmpty();
        assertThat(ann.isViewOnly()).isFalse();
        assertThat(bob.user()).hasValue("bob");
        assertThat(List.of(bob, joined.take())).allMatch(Viewer::isViewOnly);
    }

    @Test
    void reauthorizingCutsOneUserAndDropsItsWaitingInput() throws Exception {
        var begun = new CountDownLatch(1);
        var gate = new CompletableFuture<Boolean>();
        button.onClick(() -> {
            begun.countDown();
            gate.join();
        });
        Client ann = Client.watching(live.url(), "ann", "1");
        Client bob = Client.watching(live.url(), "bob", "2");
        String id = Client.find("'(\\w+)':\\{'kind':'WidgetNode'", ann.headers.take());
        bob.headers.take();
        ann.press(id, 1).press(id, 2);
        begun.await();

        signedOut.add("ann");
        server.reauthorize("ann");
        gate.complete(true);

        assertThat(ann.closeCode.get()).isEqualTo(CloseCode.REPLACED.code);
        assertThat(statusOfSocket(live.url(), Map.of("X-User", "ann"))).isEqualTo(403);
        bob.press(id, 7).until("'handledInput':{'value':7}");
        assertThat(button.value.get()).isEqualTo(2);
    }

    @Test
    void aViewerCanBeDisconnectedAndLeavesOnce() throws Exception {
        BlockingQueue<String> left = new LinkedBlockingQueue<>();
        var viewer = new CompletableFuture<Viewer>();
        figure.onViewerJoin(viewer::complete);
        Client ann = Client.watching(live.url(), "ann", "1");
        viewer.get().onLeave(() -> left.add("cancelled")).close();
        viewer.get().onLeave(() -> left.add("first"));

        viewer.get().disconnect();

        assertThat(ann.closeReason.get()).contains("The program has ended this connection");
        assertThat(left.take()).isEqualTo("first");
        viewer.get().disconnect();
        viewer.get().onLeave(() -> left.add("late"));
        assertThat(left).containsExactly("late");
    }

    @Test
    void oneUserCannotTakeAllPlaces() throws Exception {
        for (String tab : List.of("1", "1"))
            Client.watching(live.url(), "ann", tab).headers.take();

        assertThat(Client.watching(live.url(), "ann", "1").closeReason.get())
                .contains("A user may have 2 figures open");
        assertThat(Client.watching(live.url(), "bob", "1").headers.take()).contains("Secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ann+plots@example.org",
                "a/b\\c",
                "..",
                "_plotwire",
                "50% off; really?#",
                "~2F",
                "Größe 売上 📈",
                "<b>\"x\"</b>",
                "two\nlines",
                "socket"
            })
    void anyTextNamesAFigure(String name) throws Exception {
        URI link = server.publish(name, figure).url();

        assertThat(get(link, "ann").body()).contains("<plotwire-figure").doesNotContain("<b>");
        assertThat(asked.take()).startsWith(name + " ");
        assertThat(Client.watching(link, "ann", "1").headers.take()).contains("Secret");
        assertThat(get(URI.create(link + "/save/svg"), "ann").headers().firstValue("Content-Disposition"))
                .hasValueSatisfying(header -> assertThat(header).matches("attachment; filename=\"[\\w.@-]+\"[ -~]*"));
        assertThat(get(server.indexUrl(), "ann").body()).contains("\"." + link.getRawPath() + "\"");
    }

    @Test
    void aNameHasOneSpellingAndALimit() throws Exception {
        assertThat(get(live.url().resolve("~73ales"), "ann").statusCode()).isEqualTo(404);
        for (String name : List.of("", "x".repeat(257), "\ud800"))
            assertThatThrownBy(() -> server.publish(name, figure)).hasMessageContaining("cannot name a figure");
    }

    @Test
    void whatNeedsATokenIsRefused() {
        assertThatThrownBy(live::revokeUrl).hasMessageContaining("reauthorize");
        assertThatThrownBy(PlotServer.builder().token("a").authorize(this::decide)::start)
                .hasMessageContaining("links carry no token");
    }

    @Test
    void aLongMessageArrivesInPieces() throws Exception {
        Client ann = Client.watching(live.url(), "ann", "1");
        String id = Client.find("'(\\w+)':\\{'kind':'WidgetNode'", ann.headers.take());

        ann.send("+{'kind':'WidgetChanged','input':5,")
                .send("+'block':'" + id + "',")
                .send("='value':{'kind':'Pressed'}}");

        ann.until("'handledInput':{'value':5}");
        assertThat(button.value.get()).isEqualTo(1);
        axis.title.set("still open");
        ann.until("still open");
    }
}
