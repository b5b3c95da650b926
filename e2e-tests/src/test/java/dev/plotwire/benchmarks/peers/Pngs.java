package dev.plotwire.benchmarks.peers;

import dev.plotwire.Plotwire;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** From arrays to the bytes of a PNG, in a warm process. */
record Pngs(Workload work) {
    private static final int WARM_UPS = 100;

    Sample plotwire() throws Exception {
        return timed("plotwire-png", () -> png(work.figure()));
    }

    interface Check {
        void of(byte[] png) throws IOException;
    }

    static byte[] png(Figure figure) throws IOException {
        var png = new ByteArrayOutputStream();
        Plotwire.save(figure, png, FileFormat.PNG, SaveOptions.defaults().size(Workload.WIDTH, Workload.HEIGHT));
        return png.toByteArray();
    }

    Sample jfreechart() throws Exception {
        return timed("jfreechart", () -> {
            var data = new DefaultXYDataset();
            data.addSeries("y", work.columns().toArray(double[][]::new));
            AbstractXYItemRenderer renderer =
                    isLine() ? new SamplingXYLineRenderer() : new XYLineAndShapeRenderer(false, true);
            renderer.setSeriesPaint(0, Color.decode(Workload.BLUE));
            renderer.setSeriesStroke(0, new BasicStroke(Workload.LINE_WIDTH));
            renderer.setSeriesShape(
                    0,
                    new Ellipse2D.Double(-Workload.MARKER / 2, -Workload.MARKER / 2, Workload.MARKER, Workload.MARKER));
            if (renderer instanceof XYLineAndShapeRenderer markers) markers.setDrawOutlines(false);
            var chart =
                    new JFreeChart(null, null, new XYPlot(data, new NumberAxis(), new NumberAxis(), renderer), false);
            return ChartUtils.encodeAsPNG(
                    chart.createBufferedImage(Workload.WIDTH, Workload.HEIGHT, BufferedImage.TYPE_INT_RGB, null));
        });
    }

    Sample xchart() throws Exception {
        return timed("xchart", () -> {
            var chart = new XYChart(Workload.WIDTH, Workload.HEIGHT);
            chart.getStyler().setLegendVisible(false).setMarkerSize((int) Workload.MARKER);
            chart.addSeries("y", work.columns().get(0), work.columns().get(1))
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(SeriesMarkers.CIRCLE)
                    .setMarkerColor(Color.decode(Workload.BLUE));
            return BitmapEncoder.getBitmapBytes(chart, BitmapEncoder.BitmapFormat.PNG);
        });
    }

    Sample matplotlib() throws Exception {
        Path data = Files.write(Path.of("target", "columns.bin"), work.bytes(0));
        Files.write(data, work.bytes(1), StandardOpenOption.APPEND);
        return matplotlib(work.kind(), data, png -> work.check(png, "matplotlib"));
    }

    static Sample matplotlib(String kind, Path data, Check check) throws Exception {
        Path png = Path.of("target", "matplotlib.png");
        Process python = new ProcessBuilder(
                        System.getenv("PLOTWIRE_PYTHON"),
                        "peers/matplotlib_png.py",
                        kind,
                        data.toString(),
                        png.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (var answers = python.inputReader(StandardCharsets.UTF_8);
                var requests = python.outputWriter(StandardCharsets.UTF_8)) {
            System.err.println("matplotlib " + answers.readLine());
            Sample sample = Sample.of(5, run -> {
                requests.append('\n').flush();
                return Double.parseDouble(answers.readLine());
            });
            check.of(Files.readAllBytes(png));
            return sample;
        }
    }

    private boolean isLine() {
        return work.kind().equals("line");
    }

    private Sample timed(String name, Callable<byte[]> draw) throws Exception {
        return timed(png -> work.check(png, name), draw);
    }

    static Sample timed(Check check, Callable<byte[]> draw) throws Exception {
        check.of(draw.call());
        return Sample.of(WARM_UPS, run -> {
            long start = System.nanoTime();
            draw.call();
            return Sample.millisSince(start);
        });
    }
}
