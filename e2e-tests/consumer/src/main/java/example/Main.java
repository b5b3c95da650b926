package example;

import dev.plotwire.LiveFigure;
import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Lines;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Saves a figure, and shows it until a browser has been sent it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Installed");
        axis.add(new Lines(new double[] {3, 1, 4, 1, 5}));
        Plotwire.save(figure, Path.of("figure.png"));
        Plotwire.save(figure, Path.of("figure.pdf"));
        Plotwire.save(figure, Path.of("figure.html"));
        Plotwire.record(figure, Path.of("figure.gif"), List.of("One", "Two"), axis.title::set);

        var seen = new CountDownLatch(1);
        axis.onLimitsChange(event -> seen.countDown());
        try (LiveFigure live = Plotwire.show(figure)) {
            if (!seen.await(1, TimeUnit.MINUTES)) throw new IllegalStateException("No browser opened " + live.url());
        }
    }
}
