package dev.plotwire.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plotwire at work in the browser, with real input. peers/plotwire.js holds the clock. */
record Live(Workload work) {
    /** From the arrays to the picture: making the figure and loading the page. */
    Sample load() throws Exception {
        try (PlotServer server = PlotServer.builder().start()) {
            return Sample.of(2, run -> {
                try (Page page = timedPage()) {
                    long start = System.nanoTime();
                    URI link = server.publish("bench", work.figure()).url();
                    double millis = Sample.millisSince(start) + visit(page, link);
                    work.check(page.screenshot(), "plotwire");
                    return millis;
                }
            });
        }
    }

    /** From a drag's one move, and the release right after it, to the full-quality picture. */
    Sample gesture() throws Exception {
        return inPage(
                work.figure(),
                page -> Sample.of(8, run -> {
                    byte[] before = page.screenshot();
                    drag(page, run);
                    page.mouse("mouseReleased", 500 + Page.offsetAfter(run + 1), false);
                    page.number("until(() => times.moved)");
                    double millis = ready(page).number("times.ready - times.moved");
                    byte[] after = page.screenshot();
                    work.check(after, "plotwire");
                    assertThat(Arrays.equals(before, after))
                            .as("it stood still")
                            .isFalse();
                    return millis;
                }));
    }

    /** From a move in the middle of a drag to the first frame after it. */
    Sample following() throws Exception {
        return inPage(work.figure(), page -> {
            drag(page, 0);
            return Sample.of(3, run -> {
                page.number("until(() => times.frames.length)");
                page.number("times.frames.length = times.moved = 0");
                page.mouse("mouseMoved", 500 + Page.offsetAfter(run), true);
                return page.number("until(() => times.moved && times.frames[0] - times.moved)");
            });
        });
    }

    /** From a call of set to the pixels, by the wall clock that Java and the page share. */
    Sample change() throws Exception {
        var figure = new Figure();
        Scatter scatter = figure.at(0, 0).add(new Axis()).add(work.scatter());
        Points points = scatter.points.get();
        return inPage(
                figure,
                page -> Sample.of(100, run -> {
                    double before = page.number("times.ready");
                    Points moved = Points.of(points.x(), points.y().map(y -> y * (2 + run % 2)));
                    double start = now();
                    scatter.points.set(moved);
                    page.number("until(() => times.ready > " + before + " && 1)");
                    return page.number("performance.timeOrigin + times.ready") - start;
                }));
    }

    /**
     * From the start of a JVM that runs {@link FourPoints}, to the picture. The JVM has no flags, or else the command's
     * archive of classes.
     */
    Sample launch(boolean sharesClasses) throws Exception {
        Path built = Path.of("../server/cli/target").toRealPath();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, built + "/plotwire-cli.jar", built + "/lib/*", "target/test-classes"),
                FourPoints.class.getName()));
        if (sharesClasses) command.addAll(1, List.of("-Xshare:on", "-XX:SharedArchiveFile=" + built + "/classes.jsa"));
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // It prints its link, and opens no browser of its own.
        builder.environment().put("BROWSER", "none");
        return Sample.of(1, run -> {
            try (Page page = timedPage()) {
                double start = now();
                Process program = builder.start();
                try {
                    visit(
                            page,
                            URI.create(
                                    program.inputReader(StandardCharsets.UTF_8).readLine()));
                    work.check(page.screenshot(), "plotwire");
                    return page.number("performance.timeOrigin + times.ready") - start;
                } finally {
                    program.destroyForcibly().waitFor();
                }
            }
        });
    }

    private interface InPage {
        Sample measure(Page page) throws Exception;
    }

    private static Sample inPage(Figure figure, InPage task) throws Exception {
        try (PlotServer server = PlotServer.builder().start();
                Page page = timedPage()) {
            visit(page, server.publish("bench", figure).url());
            return task.measure(page);
        }
    }

    private static void drag(Page page, int done) throws InterruptedException {
        page.mouse("mouseMoved", 500 + Page.offsetAfter(done), false);
        // What the pointer's arrival sets off, such as a tooltip, is no part of the gesture.
        Thread.sleep(400);
        page.screenshot();
        page.number("times.moved = 0");
        page.mouse("mousePressed", 500 + Page.offsetAfter(done), true);
        page.mouse("mouseMoved", 500 + Page.offsetAfter(done + 1), true);
    }

    private static Page timedPage() throws IOException {
        var page = new Page();
        page.runFirst(Files.readString(Path.of("peers", "plotwire.js")));
        return page;
    }

    private static double visit(Page page, URI link) {
        page.navigate(link.toString());
        return ready(page).number("times.ready");
    }

    private static Page ready(Page page) {
        page.number("until(() => document.querySelector('plotwire-figure[state=ready]') && times.ready - times.moved)");
        return page;
    }

    private static double now() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()) / 1e3;
    }
}
