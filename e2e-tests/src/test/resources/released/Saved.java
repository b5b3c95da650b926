import dev.plotwire.Plotwire;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Written against 0a8aef0, and never to be changed. It saves a magenta dot as pictures, a page and a fragment. */
public class Saved {
    public static void main(String[] arguments) throws Exception {
        var figure = Figure.of(new Scatter(new double[] {1}, new double[] {1}).color.set("magenta").markerSize.set(40));
        for (String format : new String[] {"png", "svg", "pdf", "html"}) Plotwire.save(figure, Path.of("dot." + format));
        Files.writeString(Path.of("fragment.txt"), Plotwire.htmlFragment(figure, SaveOptions.defaults().size(300, 200)));
    }
}
