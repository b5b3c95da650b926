package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Slider;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiveUpdatesTest extends BrowserTest {
    private final Axis axis = figure.at(0, 0).add(new Axis());

    private static int count(Tab tab, String what) {
        return (Integer) tab.page.evaluate("spy." + what);
    }

    /** The picture of the figure as a viewer who comes now gets it. */
    private Picture lateJoiner() {
        return open().picture();
    }

    @Test
    void appendsFromThreadsArriveWholeAndASlidingWindowUploadsOnlyItsNews() throws Exception {
        Scatter dots = axis.add(new Scatter(Points.NONE)).markerSize.set(3);
        Tab tab = openSpied();
        var clock = Executors.newScheduledThreadPool(4);
        var next = new AtomicInteger();
        var done = new CountDownLatch(2000);
        List<? extends Future<?>> writers = IntStream.range(0, 4)
                .mapToObj(thread -> clock.scheduleAtFixedRate(
                        () -> {
                            int i = next.getAndIncrement();
                            if (i < 2000) dots.points.append(i % 50, Math.floor(i / 50.0));
                            if (i < 2000) done.countDown();
                        },
                        0,
                        4,
                        TimeUnit.MILLISECONDS))
                .toList();
        done.await();
        writers.forEach(writer -> writer.cancel(false));
        clock.shutdown();

        assertThat(dots.points.get().size()).isEqualTo(2000);
        tab.eventuallySameAs(lateJoiner());

        axis.xLimits.set(-1, 50).yLimits.set(0, 60);
        dots.points.keepLast(2000);
        List<Integer> uploads = new ArrayList<>();
        for (int row = 40; row < 48; row++) {
            double y = row;
            tab.page.evaluate("spy.uploaded = 0");
            dots.points.append(Points.grid(Column.linspace(0, 49, 50), Column.of(y)));
            tab.eventually(picture -> assertThat(picture.find(color -> color.blue() > color.red() + 60)
                            .top())
                    .isCloseTo(spot(0, y).y() - 1, within(2.0)));
            uploads.add(count(tab, "uploaded"));
        }
        assertThat(Collections.frequency(uploads, 50))
                .as("but for the new limits, and one growth: " + uploads)
                .isGreaterThanOrEqualTo(6);
        tab.eventuallySameAs(lateJoiner());
    }

    @Test
    void gesturesDoNotWaitForASlowLinkAndLimitsFollowUntilAViewerMoves() {
        Scatter dots = axis.add(new Scatter(of(0, 5, 9), of(0, 5, 9)))
                .color
                .set(Colors.of("gray", "red", "gray"))
                .markerSize
                .set(20);
        Tab tab = openSpied();
        dots.points.write(2, Points.of(new Point(9, 9.5)));
        Picture.Spot middle = spot(5, 5);
        tab.eventually(picture -> assertNear(picture.find("red").center(), middle, 0.6));
        tab.page.evaluate("spy.delay = 100");

        tab.point(middle);
        tab.page.mouse().down();
        for (int step = 1; step <= 5; step++) {
            tab.point(middle.plus(-20 * step, 0));
            assertNear(tab.picture().find("red").center(), middle.plus(-20 * step, 0), 0.6);
            dots.points.write(2, Points.of(new Point(9 + 10 * step, 9.5)));
        }
        tab.page.mouse().up();
        tab.zoomIn(middle.plus(-100, 0), 1);
        assertNear(tab.picture().find("red").center(), middle.plus(-100, 0), 0.6);
        tab.page.waitForCondition(() -> axis.viewerLimits().get().values().stream()
                .anyMatch(limits -> limits.get(0).to() < 15));
        Map<Viewer, List<Range>> chosen = axis.viewerLimits().get();
        Signal.batch(() -> dots.color.write(1, Colors.of("lime")).points.write(2, Points.of(new Point(500, 9))));
        Picture settled = tab.eventually(
                picture -> assertThat(picture.find("lime").area()).isPositive());
        // At rest the tick labels may take other room.
        assertNear(settled.find("lime").center(), middle.plus(-100, 0), 15);
        assertThat(axis.viewerLimits().get()).isEqualTo(chosen);
    }

    @Test
    void addingAndClearingARecipeAThousandTimesLeavesNothingBehindAndAFigureAtRestIsQuiet() {
        axis.xLimits.set(0, 10).yLimits.set(0, 10);
        State<Double> width = State.of(5.0);
        var computed = new AtomicInteger();
        List<WeakReference<Object>> plots = new ArrayList<>();
        Tab tab = openSpied();
        Picture empty = tab.picture();
        List<Object> resources = new ArrayList<>();

        for (int round = 0; round < 1000; round++) {
            plots.add(new WeakReference<>(axis.add(new Poly(width.map(right -> {
                        computed.incrementAndGet();
                        return List.of(Polygon.rect(1, right, 1, 9));
                    })))
                    .color
                    .set("red")
                    .strokeWidth
                    .set(2)));
            if (round % 200 == 0) {
                tab.eventually(picture -> assertColor(picture, spot(3, 5), "red"));
                tab.awaitState("ready");
            }
            axis.clear();
            if (round % 200 != 0 && round != 999) continue;
            tab.eventuallySameAs(empty);
            resources.add(tab.page.evaluate("spy.resources"));
        }

        assertThat(resources).containsOnly(resources.get(0));
        axis.backgroundColor.set("yellow");
        tab.eventually(picture -> assertColor(picture, spot(3, 5), "yellow"));
        tab.page.evaluate("spy.draws = spy.received = spy.sent.length = 0");
        int computedBefore = computed.get();
        width.set(6.0);
        for (int i = 0; i < 20 && plots.stream().anyMatch(plot -> plot.get() != null); i++) System.gc();
        assertThat(plots.stream().filter(plot -> plot.get() != null).count()).isZero();
        tab.page.evaluate("async () => { for (let i = 0; i < 40; i++) await new Promise(requestAnimationFrame); }");
        assertThat(List.of(
                        computed.get() - computedBefore,
                        count(tab, "draws"),
                        count(tab, "received"),
                        count(tab, "sent.length")))
                .containsOnly(0);
    }

    @Test
    void aFailingCallbackIsShownAndRecoversAndASlowOneHoldsUpNoOtherFigure() {
        Slider<Integer> slider = figure.at(1, 0).add(Slider.ints(0, 9));
        var gate = new Semaphore(0);
        slider.value.subscribe(value -> {
            if (value < 3) throw new IllegalStateException("not <" + value + ">");
            if (value == 9) gate.acquireUninterruptibly();
        });
        var second = new Figure();
        Button button = second.at(0, 0).add(new Button("Go"));
        Tab other = open(publish(second).url());
        Tab tab = open().awaitState("ready");
        var log = new ByteArrayOutputStream();
        var standardError = System.err;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            for (String message : List.of("IllegalStateException: not <1>", "IllegalStateException: not <2>", "")) {
                tab.page.locator("input").press("ArrowRight");
                tab.awaitValue(tab.notice()::textContent, message);
            }
        } finally {
            System.setErr(standardError);
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("A callback failed")
                .contains("at dev.plotwire.e2e.LiveUpdatesTest");

        tab.page.locator("input").press("End");
        tab.awaitValue(gate::hasQueuedThreads, true);
        other.page.getByText("Go").click();
        other.awaitValue(button.value, 1);
        axis.backgroundColor.set("yellow");
        tab.eventually(picture -> assertThat(picture.find("yellow").area()).isGreaterThan(100_000));
        gate.release();
    }
}
