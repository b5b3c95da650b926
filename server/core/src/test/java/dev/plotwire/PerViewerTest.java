package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.access.Access;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.signals.State;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PerViewerTest {
    private final State<Integer> shared = State.of(0);
    private final AtomicInteger heard = new AtomicInteger();
    private final BlockingQueue<String> left = new LinkedBlockingQueue<>();
    private final List<WeakReference<Figure>> built = new CopyOnWriteArrayList<>();
    private final List<Viewer> viewers = new CopyOnWriteArrayList<>();
    private PlotServer server;

    @AfterEach
    void close() {
        server.close();
    }

    private URI publish(UnaryOperator<PlotServer.Builder> settings) {
        server = settings.apply(PlotServer.builder())
                .authorize(
                        request -> request.header("X-User").map(Access::control).orElse(Access.DENIED))
                .start();
        return server.publishPerViewer("orders", this::figureOf).url();
    }

    private Figure figureOf(Viewer viewer) {
        var figure = new Figure();
        built.add(new WeakReference<>(figure));
        viewers.add(viewer);
        String name = viewer.user().orElseThrow() + viewer.parameter("year").orElse("") + "#" + built.size();
        Axis axis = figure.at(0, 0).add(new Axis()).title.set(name);
        axis.xLabel.bind(shared.map(value -> "shared " + value));
        Lines line = axis.add(new Lines(Points.NONE));
        shared.subscribe(value -> line.points.append(heard.incrementAndGet(), value));
        Button button = figure.at(1, 0).add(new Button("Count"));
        axis.yLabel.bind(button.value.map(count -> "pressed " + count));
        viewer.onLeave(() -> left.add(name + " of " + figure.viewers().get().size()));
        return figure;
    }

    private static HttpResponse<String> download(URI link, String user, String tab) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(link + "/save/svg?_tab=" + tab))
                .header("X-User", user)
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        return Client.HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void eachTabHasItsOwnFigureFromItsUserAndParameters() throws Exception {
        URI link = publish(builder -> builder);

        Client ann = Client.watching(link, "ann", "1");
        assertThat(ann.headers.take()).contains("ann#1").contains("'viewOnlyLink':''");
        assertThat(Client.watching(link, "ann", "2").headers.take()).contains("ann#2");
        assertThat(Client.watching(URI.create(link + "?year=2024"), "ann", "1")
                        .headers
                        .take())
                .contains("ann2024#3");
        // Knowing another's tab is of no use.
        assertThat(Client.watching(link, "bob", "1").headers.take()).contains("bob#4");

        assertThat(download(link, "ann", "2").body()).contains("ann#2");
        assertThat(download(link, "bob", "2").statusCode()).isEqualTo(404);
        shared.set(7);
        ann.until("shared 7");
    }

    @Test
    void theFigureOutlastsACutThatTheServerHasOrHasNotNoticed() throws Exception {
        URI link = publish(builder -> builder.maxViewersPerUser(1));
        Client first = Client.watching(link, "ann", "1");
        first.press(Client.find("'(\\w+)':\\{'kind':'WidgetNode'", first.headers.take()), 1)
                .until("pressed 1");

        Client second = Client.watching(link, "ann", "1");
        assertThat(second.headers.take()).contains("ann#1", "pressed 1");
        assertThat(first.closeReason.get()).contains("Another tab");
        second.vanish();
        while (!built.get(0).get().viewers().get().isEmpty()) Thread.onSpinWait();

        assertThat(Client.watching(link, "ann", "1").headers.take()).contains("ann#1", "pressed 1");
        assertThat(left).isEmpty();
        assertThat(built).hasSize(1);
    }

    @Test
    void afterTheGracePeriodItIsFreedAndItsSubscriptionsEnd() throws Exception {
        URI link = publish(builder -> builder.gracePeriod(Duration.ofMillis(50)));
        Client ann = Client.watching(link, "ann", "1");
        ann.headers.take();
        shared.set(1);

        ann.vanish();

        assertThat(left.take()).isEqualTo("ann#1 of 0");
        shared.set(2);
        assertThat(heard).hasValue(1);
        assertThat(Client.watching(link, "ann", "1").headers.take()).contains("ann#2");
    }

    @Test
    void aWaitingFigureMakesRoomForANewOne() throws Exception {
        URI link = publish(builder -> builder.maxViewersPerUser(2).gracePeriod(Duration.ofHours(1)));
        for (String user : List.of("bob", "ann")) {
            Client gone = Client.watching(link, user, "1");
            gone.headers.take();
            gone.vanish();
            while (!built.get(built.size() - 1).get().viewers().get().isEmpty()) Thread.onSpinWait();
        }

        for (String tab : List.of("2", "3"))
            Client.watching(link, "ann", tab).headers.take();

        assertThat(left.take()).startsWith("ann#2");
        assertThat(Client.watching(link, "ann", "4").closeReason.get()).contains("A user may have 2");
        assertThat(Client.watching(link, "bob", "1").headers.take()).contains("bob#1");
    }

    @Test
    void disconnectingOrClosingFreesAtOnce() throws Exception {
        URI link = publish(builder -> builder.gracePeriod(Duration.ofHours(1)));
        Client ann = Client.watching(link, "ann", "1");
        ann.headers.take();
        Client bob = Client.watching(link, "bob", "1");
        bob.headers.take();

        viewers.get(0).disconnect();
        assertThat(ann.closeCode.get()).isEqualTo(CloseCode.REFUSED.code);
        assertThat(left.take()).startsWith("ann#1");

        server.close();
        assertThat(bob.closeCode.get()).isEqualTo(CloseCode.FIGURE_CLOSED.code);
        assertThat(left.take()).startsWith("bob#2");
    }

    @Test
    void aFactoryThatFailsOrHangsAffectsItsViewerAlone() throws Exception {
        publish(builder -> builder.gracePeriod(Duration.ZERO));
        var gate = new CompletableFuture<Boolean>();
        var begun = new CountDownLatch(1);
        var interrupted = new CountDownLatch(1);
        URI link = server.publishPerViewer("mixed", viewer -> {
                    Figure figure = figureOf(viewer);
                    switch (viewer.user().orElseThrow()) {
                        case "failing" -> throw new OutOfMemoryError("password");
                        case "empty" -> figure = null;
                        case "slow" -> gate.join();
                        case "hung" -> {
                            begun.countDown();
                            try {
                                new CountDownLatch(1).await();
                            } catch (InterruptedException e) {
                                interrupted.countDown();
                            }
                        }
                        default -> {}
                    }
                    return figure;
                })
                .url();
        Client slow = Client.watching(link, "slow", "1");
        Client hung = Client.watching(link, "hung", "1");

        for (String user : List.of("failing", "empty")) {
            assertThat(Client.watching(link, user, "1").closeReason.get())
                    .contains("could not build")
                    .doesNotContain("password");
            assertThat(left.take()).startsWith(user);
        }
        assertThat(Client.watching(link, "ann", "1").headers.take()).contains("ann#");
        gate.complete(true);
        assertThat(slow.headers.take()).contains("slow#");
        begun.await();
        hung.vanish();
        interrupted.await();
    }

    @Test
    void aFigureWhoseSubscriptionsHaveEndedIsNotServedAgain() throws Exception {
        publish(builder -> builder);
        var cached = new CompletableFuture<Figure>();
        URI link = server.publishPerViewer("cached", viewer -> {
                    if (!cached.isDone()) cached.complete(figureOf(viewer));
                    return cached.join();
                })
                .url();
        var common = new Figure().title.set("common");
        URI chosen = server.publishPerViewer("chosen", viewer -> common).url();

        Client.watching(link, "ann", "1").headers.take();

        assertThat(Client.watching(link, "ann", "2").closeReason.get()).contains("could not build");
        for (String tab : List.of("1", "2"))
            assertThat(Client.watching(chosen, "ann", tab).headers.take()).contains("common");
    }

    @Test
    void aThousandComeAndGoAndLeaveNoFigureAndNoThread() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        URI link = publish(builder -> builder.gracePeriod(Duration.ofMillis(20)));

        for (int i = 0; i < 1000; i++) {
            Client tab = Client.watching(link, "user" + i % 50, "" + i);
            tab.headers.take();
            if (i % 100 == 0) shared.set(i + 1);
            tab.vanish();
        }
        for (int i = 0; i < 1000; i++) left.take();

        // The program still holds the shared signal and all the viewers.
        assertThat(viewers).hasSize(1000);
        for (Thread thread : Thread.getAllStackTraces().keySet())
            if (!before.contains(thread) && thread.getName().equals("plotwire-worker")) thread.join();
        while (built.stream().anyMatch(figure -> !figure.refersTo(null)) && !Thread.interrupted()) System.gc();
        assertThat(built).allMatch(figure -> figure.refersTo(null));
    }
}
