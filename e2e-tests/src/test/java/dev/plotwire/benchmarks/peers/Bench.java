package dev.plotwire.benchmarks.peers;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** What bin/bench runs. It prints a Markdown table, which docs/performance.md explains. */
public final class Bench {
    private static final int MILLION = 1_000_000;

    private final Pattern wanted;
    private String work = "";
    private Sample ours;
    private boolean hasFailed;

    private Bench(Pattern wanted) {
        this.wanted = wanted;
    }

    public static void main(String[] arguments) throws Exception {
        // The browser's threads would keep a failed run alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            System.exit(1);
        });
        System.out.printf(
                "%d cores, Java %s, %s%n%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), Page.startBrowser());
        System.out.println("| Work | Contender | Median (range), ms | Ratio to Plotwire |\n| --- | --- | --- | --- |");
        var bench = new Bench(Pattern.compile(arguments.length > 0 ? arguments[0] : ""));
        bench.inTheBrowser();
        bench.pictures();
        bench.growth();
        bench.bigData();
        System.exit(bench.hasFailed ? 1 : 0);
    }

    private void inTheBrowser() throws Exception {
        Workload line = Workload.line(MILLION);
        Workload scatter = Workload.scatter(MILLION);
        Workload mesh = Workload.mesh(MILLION);
        Workload arrows = Workload.arrows();
        Workload four = Workload.scatter(4);
        gesture("Line, 1M points, one pan", line, "uplot", "plotly", "bokeh");
        load("Line, 1M points, page load", line, new Live(line)::load, "uplot", "plotly");
        gesture("Scatter, 1M points, one pan", scatter, "three", "plotly", "bokeh");
        gesture("Mesh, 1M triangles, one turn", mesh, "three", "plotly");
        load("Mesh, 1M triangles, page load", mesh, new Live(mesh)::load, "plotly");
        gesture("Arrows, 10,000, one turn", arrows, "plotly");
        load("Four points, JVM launch or page load", four, () -> new Live(four).launch(false), "plotly");
        row("plotwire, with the command's class archive", () -> new Live(four).launch(true));
        begin("Four points, set to pixels", new Live(four)::change);
        for (Workload each : List.of(line, scatter, mesh, arrows))
            begin("First frame after a move: " + each.kind(), new Live(each)::following);
    }

    private void pictures() throws Exception {
        for (Workload each : List.of(Workload.line(MILLION), Workload.scatter(MILLION), Workload.scatter(4))) {
            var pngs = new Pngs(each);
            begin(String.format(Locale.ROOT, "PNG, %s of %,d points", each.kind(), each.count()), pngs::plotwire);
            row("matplotlib", pngs::matplotlib);
            row("jfreechart", pngs::jfreechart);
            if (each.kind().equals("scatter")) row("xchart", pngs::xchart);
        }
        for (String kind : List.of("hist", "density", "contour", "contourf")) {
            begin(
                    "Summary PNG, " + kind + (kind.startsWith("contour") ? " of 2,000 x 2,000" : " of 10M values"),
                    () -> Summaries.of(kind).plotwire());
            row("matplotlib", () -> Summaries.of(kind).matplotlib());
        }
    }

    private void growth() throws Exception {
        for (IntFunction<Workload> sized : List.<IntFunction<Workload>>of(Workload::line, Workload::scatter)) {
            Workload usual = sized.apply(MILLION);
            begin("Ten times the data, page load: " + usual.kind(), new Live(usual)::load);
            row("plotwire, 10M", () -> new Live(sized.apply(10 * MILLION)).load());
            begin("Ten times the data, PNG: " + usual.kind(), new Pngs(usual)::plotwire);
            row("plotwire, 10M", () -> new Pngs(sized.apply(10 * MILLION)).plotwire());
        }
        begin("Heap in % of a 1M line's data", () -> Heap.of(Workload.line(MILLION), 1));
        row("plotwire, 100 viewers", () -> Heap.of(Workload.line(MILLION), 100));
        row("plotwire, 10M", () -> Heap.of(Workload.line(10 * MILLION), 1, 500));
        begin("Heap in % of a 1M mesh's data", () -> Heap.of(Workload.mesh(MILLION), 1));
        row(
                "plotwire, MeshData.grid",
                () -> Heap.of(new Workload("grid", Workload.mesh(MILLION).columns()), 1));
    }

    private void bigData() throws Exception {
        int all = 100 * MILLION;
        begin(
                "Big data, 100 pans of a line of 1M points",
                () -> BigData.line(MILLION).pans());
        row("plotwire, 100M", () -> BigData.line(all).pans());
        begin("Big data, KB of one pan of 100M", () -> BigData.line(all).kilobytesOfAPan());
        begin("Big data, index in thousandths of 100M", () -> BigData.line(all).indexPermille());
        begin("Big data, density map of 100M", () -> BigData.cloud(all).densityMap());
        row("one summing pass", () -> BigData.cloud(all).summingPass());
        for (boolean isLine : List.of(true, false)) {
            begin(
                    "Big data, Parquet file of 100M rows, " + (isLine ? "line" : "density map"),
                    () -> BigData.parquet(isLine, 1));
            row("plotwire, 1% of x", () -> BigData.parquet(isLine, 0.01));
        }
    }

    private void gesture(String name, Workload data, String... peers) throws Exception {
        begin(name, new Live(data)::gesture);
        for (String peer : peers) row(peer, new BrowserPeer(peer, data)::gesture);
    }

    private void load(String name, Workload data, Callable<Sample> own, String... peers) throws Exception {
        begin(name, own);
        for (String peer : peers) row(peer, new BrowserPeer(peer, data)::load);
    }

    private void begin(String name, Callable<Sample> own) throws Exception {
        work = name;
        ours = null;
        ours = row("plotwire", own);
    }

    private Sample row(String contender, Callable<Sample> measure) throws Exception {
        if (!wanted.matcher(work + " / " + contender).find()) return null;
        Sample sample;
        try {
            sample = measure.call();
        } catch (AssertionError wrongPicture) {
            System.out.printf("| %s | %s | no picture of the data | |%n", work, contender);
            System.err.println(wrongPicture.getMessage());
            hasFailed = true;
            return null;
        }
        String ratio = ours == null ? "" : String.format(Locale.ROOT, "%.2f", sample.median() / ours.median());
        System.out.printf("| %s | %s | %s | %s |%n", ours == null ? work : "", contender, sample, ratio);
        return sample;
    }
}
