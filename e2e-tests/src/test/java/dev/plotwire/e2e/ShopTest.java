package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example application, from its fat jar, under a context path and a strict content security policy. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ShopTest {
    private static final HttpClient STRANGER = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    private final StringBuilder log = new StringBuilder();
    private final List<BrowserContext> browsers = new ArrayList<>();
    private Command shop;
    private CompletableFuture<String> restOfLog;
    private URI home;

    /** A browser of its own, in which a user has signed in. It keeps all that its sockets bring. */
    private final class Customer {
        final BrowserContext browser = Chromium.freshContext();
        final Tab tab = new Tab(browser.newPage(), 1000, 420).losingRequests();
        final StringBuilder received = new StringBuilder();
        final List<String> sockets = new ArrayList<>();
        int frames;
        int closed;

        Customer(String user) {
            browsers.add(browser);
            tab.page.onWebSocket(socket -> {
                sockets.add(socket.url());
                socket.onClose(ended -> closed++);
                socket.onFrameReceived(frame -> {
                    if (frame.binary() == null) return;
                    frames++;
                    received.append(new String(frame.binary(), StandardCharsets.ISO_8859_1));
                });
            });
            tab.visit(home);
            signIn(tab.page, user);
            awaitTitle("Orders of " + user + " in 2025: 9");
        }

        Locator orders() {
            return tab.page.locator("#orders");
        }

        void awaitTitle(String title) {
            tab.page
                    .locator("#orders[state=ready] .figure[aria-label='" + title + "']")
                    .waitFor();
        }

        void awaitFrames(int more) {
            int before = frames;
            tab.page.waitForCondition(() -> frames >= before + more);
        }

        void awaitBoth(String state) {
            for (String id : List.of("#latency", "#orders"))
                tab.page.locator(id + "[state=" + state + "]").waitFor();
        }
    }

    private static void signIn(Page page, String user) {
        page.getByPlaceholder("Username").fill(user);
        page.getByPlaceholder("Password").fill("secret");
        page.keyboard().press("Enter");
    }

    @AfterEach
    void stop() {
        browsers.forEach(BrowserContext::close);
        if (shop != null) shop.close();
    }

    private void start(String boot, String stack, String... properties) throws IOException {
        OutsideBuild.copy(OutsideBuild.SOURCES.resolve("shop"), folder);
        OutsideBuild.run(folder, "-P" + stack, "-Dboot.version=" + boot, "-Dmaven.test.skip", "package");
        Stream<String> usual = Stream.of("-jar", "target/shop.jar", "--server.port=0");
        shop = OutsideBuild.java(
                folder, Stream.concat(usual, Stream.of(properties)).toArray(String[]::new));
        home = URI.create("http://127.0.0.1:" + OutsideBuild.await(shop, " started on port (\\d+)", log) + "/shop/");
        restOfLog = CompletableFuture.supplyAsync(shop::rest, task -> new Thread(task).start());
    }

    private HttpResponse<String> askAsStranger(String path) throws Exception {
        return STRANGER.send(HttpRequest.newBuilder(home.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource({
        "3.5.16, tomcat, Tomcat", "3.5.16, jetty, Jetty", "3.5.16, webflux, Netty",
        "4.2.0, tomcat, Tomcat", "4.2.0, jetty, Jetty", "4.2.0, webflux, Netty"
    })
    void usersGetTheirOwnDataUntilTheySignOut(String boot, String stack, String server) throws Exception {
        start(boot, stack);
        assertThat(log).contains(server + " started on port", "(v" + boot + ")");
        assertThatStrangersGetNothing();

        var kiosk = new Customer("kiosk");
        var office = new Customer("office");
        kiosk.tab.page.getByText("Order tea").click();
        kiosk.awaitTitle("Orders of kiosk in 2025: 10");
        kiosk.tab.page.reload();
        kiosk.awaitTitle("Orders of kiosk in 2025: 10");
        kiosk.awaitFrames(3);
        kiosk.tab.screenshot().save("shop-" + stack);

        assertThat(svgOf(kiosk)).contains("Orders of kiosk in 2025: 10");
        // With kiosk's own address, office still gets a figure of its own.
        String address = kiosk.sockets.stream()
                .filter(url -> url.contains("/orders/"))
                .findFirst()
                .orElseThrow();
        office.tab.page.evaluate("""
                address => new Promise(received => {
                  const socket = new WebSocket(address);
                  socket.onopen = () => socket.send('{"kind":"Resized","window":{"width":600,"height":400},"pixelRatio":1}');
                  socket.onmessage = ({ data }) => data instanceof Blob && received(socket.close());
                })""", address);
        office.awaitFrames(2);
        assertThat(kiosk.received).contains("Latency", "kiosk").doesNotContain("office");
        assertThat(office.received).contains("Latency", "office").doesNotContain("kiosk");

        // The rule names only the page of this figure.
        assertThat(office.tab.page.evaluate("""
                async () => [
                  (await fetch("plots/payroll/save/svg", { method: "POST" })).status,
                  await new Promise(done => Object.assign(new WebSocket("plots/payroll/socket"), { onopen: () => done("open"), onerror: () => done("refused") })),
                ].join()""")).isEqualTo("403,refused");

        Page other = kiosk.browser.newPage();
        other.navigate(home + "logout");
        other.getByRole(AriaRole.BUTTON).click();
        kiosk.awaitBoth("failed");
        assertThat(kiosk.orders().locator(".notice").textContent()).contains("not signed in");
        int atLogout = kiosk.frames;
        office.awaitFrames(3);
        assertThat(kiosk.frames).isEqualTo(atLogout);
        assertThat(office.closed)
                .as("office's closed sockets, of which two were its own doing")
                .isEqualTo(2);

        // The refused sockets have not become the place to which the next login leads.
        signIn(other, "kiosk");
        other.locator("#orders[state=ready]").waitFor();
        // Whoever signs in over a session takes its tabs over.
        Page third = kiosk.browser.newPage();
        third.navigate(home + "login");
        // Spring Security 7 fills in the name of whoever is signed in, and locks the field.
        third.getByPlaceholder("Username").evaluate("field => { field.readOnly = false; }");
        signIn(third, "office");
        other.locator("#orders .figure[aria-label^='Orders of office']").waitFor();

        shop.process.toHandle().destroy();
        office.awaitBoth("closed");
        assertThat(log + restOfLog.get() + shop.errors())
                .doesNotContain("aborted", "Exception", "ERROR", "memory leak");
        kiosk.tab.close();
        office.tab.close();
    }

    @Test
    void propertiesOpenAFigureToStrangersAndAnExpiredSessionEndsItsStream() throws Exception {
        start("3.5.16", "webflux", "--plotwire.anonymous=view-only", "--server.reactive.session.timeout=15s");
        assertThat(askAsStranger("plots/status/save/svg").body()).contains("Latency");

        var kiosk = new Customer("kiosk");

        kiosk.awaitBoth("failed");
        assertThat(kiosk.orders().locator(".notice").textContent()).contains("not signed in");
    }

    private void assertThatStrangersGetNothing() throws Exception {
        assertThat(askAsStranger("plots/").statusCode()).isIn(302, 401);
        for (String name : List.of("latency", "orders", "status")) {
            // The login lets requests for the status through, and Plotwire stops them.
            List<Integer> refusals = name.equals("status") ? List.of(403) : List.of(302, 401);
            for (String path : List.of("plots/" + name, "plots/" + name + "/save/svg")) {
                HttpResponse<String> answer = askAsStranger(path);
                assertThat(answer.statusCode()).as(path).isIn(refusals);
                assertThat(answer.body()).doesNotContain("Latency", "Orders");
            }
            URI socket = URI.create(home.toString().replace("http:", "ws:") + "plots/" + name + "/socket");
            Throwable refusal = STRANGER.newWebSocketBuilder()
                    .buildAsync(socket, new WebSocket.Listener() {})
                    .handle((opened, failure) -> failure)
                    .get();
            assertThat(refusal)
                    .cause()
                    .isInstanceOfSatisfying(
                            WebSocketHandshakeException.class,
                            failure -> assertThat(failure.getResponse().statusCode())
                                    .isIn(refusals));
        }
    }

    /** The toolbar posts, past Spring Security's check for a CSRF token. */
    private static String svgOf(Customer customer) throws IOException {
        Locator figure = customer.orders();
        figure.hover();
        figure.getByTitle("Save picture").click();
        Download download =
                customer.tab.page.waitForDownload(() -> figure.getByText("SVG").click());
        return Files.readString(download.path());
    }
}
