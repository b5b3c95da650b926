import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Lines;

/** Written against 0a8aef0, and never to be changed. It serves a stream under a base path, to an origin's pages. */
public class Served {
    public static void main(String[] arguments) {
        var line = new Lines(new double[] {0}, new double[] {0}).color.set("lime").lineWidth.set(8);
        line.points.keepLast(50);
        try (var server = PlotServer.builder().basePath("/plots").allowOrigin(arguments[0]).start()) {
            LiveFigure live = server.publish("training", Figure.of(line));
            for (int step = 1; step <= 100; step++) line.points.append(step, Math.sqrt(step));
            System.out.println(live.viewOnlyUrl());
            System.out.println(server.indexUrl());
            live.await();
        }
    }
}
