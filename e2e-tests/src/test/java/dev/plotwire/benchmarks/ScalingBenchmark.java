package dev.plotwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.hosting.Admission;
import dev.plotwire.server.internal.hosting.HostedViewer;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import dev.plotwire.server.internal.hosting.ViewerLimits;
import dev.plotwire.server.internal.hosting.ViewerSession;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Times how adding and updating grow with the size of a figure. An update runs from the write to the frame's arrival on
 * a channel in memory. It is no part of bin/test; docs/performance.md has the command.
 */
class ScalingBenchmark {
    private static final int WARM_UP = 3000;
    private static final int RUNS = 1001;

    private final ExecutorService workers = Executors.newCachedThreadPool();

    /** A figure with one viewer, and a line in it that can be changed. */
    private final class Watched implements ViewerChannel {
        final Semaphore frames = new Semaphore(0);
        final Lines probe;
        final ViewerSession session;
        int count;

        Watched(int axes, int plots) {
            var figure = new Figure();
            List<Lines> lines = IntStream.range(0, axes)
                    .mapToObj(i -> figure.at(i / 20, i % 20).add(new Axis()))
                    .flatMap(axis -> IntStream.range(0, plots).mapToObj(i -> axis.add(line())))
                    .toList();
            probe = lines.get(lines.size() / 2);
            session = new PublishedFigure(figure, workers, ViewerLimits.DEFAULTS, "")
                    .admit(this, new HostedViewer(Admission.ANONYMOUS, () -> {}), () -> true);
            session.receive("{\"kind\":\"Resized\",\"window\":{\"width\":4000,\"height\":3000},\"pixelRatio\":1}");
            frames.acquireUninterruptibly();
        }

        /** Moves the middle point, or else the last one a little further out, which moves the limits too. */
        double update(boolean movesLimits) {
            session.receive("{\"kind\":\"Acknowledged\"}");
            count++;
            long start = System.nanoTime();
            probe.points.write(
                    movesLimits ? 2 : 1,
                    Points.of(movesLimits ? new Point(2, 1 + count * 1e-6) : new Point(1, count * 1e-6)));
            frames.acquireUninterruptibly();
            return (System.nanoTime() - start) / 1e6;
        }

        @Override
        public void send(Frame frame, Runnable whenWritten) {
            whenWritten.run();
            frames.release();
        }

        @Override
        public CompletableFuture<?> close(CloseCode code, String reason) {
            throw new AssertionError(reason);
        }

        @Override
        public void drop() {
            throw new AssertionError("The viewer was dropped.");
        }
    }

    private static Lines line() {
        return new Lines(Points.of(Column.of(0, 1, 2), Column.of(0, 0.5, 1)));
    }

    /** Returns the thread's own time, which leaves out the collector's pauses. */
    private static double adding(int plots) {
        Axis axis = new Figure().at(0, 0).add(new Axis());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        for (int i = 0; i < plots; i++) axis.add(line());
        double millis = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        assertThat(axis.plots()).hasSize(plots);
        return millis;
    }

    /** Takes turns, so that both meet the same machine. */
    private static void compare(String what, int warmUp, int runs, DoubleSupplier small, DoubleSupplier large) {
        double[][] millis = new double[2][runs];
        for (int run = -warmUp; run < runs; run++) {
            millis[0][Math.max(0, run)] = small.getAsDouble();
            millis[1][Math.max(0, run)] = large.getAsDouble();
        }
        Stream.of(millis).forEach(Arrays::sort);
        System.out.printf(
                "%s: %.2f and %.2f ms, ratio %.2f%n",
                what, millis[0][runs / 2], millis[1][runs / 2], millis[1][runs / 2] / millis[0][runs / 2]);
    }

    @AfterEach
    void stop() {
        workers.shutdownNow();
    }

    @Test
    void addingPlots() {
        compare("Adding 1,000 and 10,000 plots", 3, 9, () -> adding(1000), () -> adding(10_000));
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 1, 10000", "10, 1, 400, 1"})
    void oneUpdate(int fewAxes, int fewPlots, int axes, int plots) {
        var small = new Watched(fewAxes, fewPlots);
        var large = new Watched(axes, plots);
        for (boolean movesLimits : List.of(false, true))
            compare(
                    "An update%s among %d x %d and %d x %d plots"
                            .formatted(movesLimits ? " of the limits" : "", fewAxes, fewPlots, axes, plots),
                    WARM_UP,
                    RUNS,
                    () -> small.update(movesLimits),
                    () -> large.update(movesLimits));
    }

    @Test
    void besideALargeFigureThatKeepsChanging() {
        var small = new Watched(1, 100);
        var large = new Watched(1, 10_000);
        Figure other = (Figure) Tree.of(large.probe).root();
        compare(
                "An update alone, and while another figure of 10,000 plots is read anew",
                1,
                3,
                () -> meanOf(small, new CompletableFuture<>(), 500),
                () -> meanOf(
                        small,
                        CompletableFuture.runAsync(() -> {
                            other.theme.set(other.theme.get().equals(Theme.light()) ? Theme.dark() : Theme.light());
                            large.update(false);
                        }),
                        Integer.MAX_VALUE));
    }

    private static double meanOf(Watched watched, Future<?> until, int most) {
        return DoubleStream.generate(() -> watched.update(false))
                .limit(most)
                .takeWhile(millis -> !until.isDone())
                .average()
                .orElseThrow();
    }
}
