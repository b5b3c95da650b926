import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.widgets.Button;

/** Written against 0a8aef0, and never to be changed. It shows a red dot that a button turns blue. */
public class Shown {
    public static void main(String[] arguments) {
        var figure = new Figure();
        var dot = figure.at(0, 0).add(new Axis()).add(new Scatter(new double[] {1}, new double[] {1}));
        dot.color.set("red").markerSize.set(40);
        figure.at(1, 0).add(new Button("Blue")).onClick(() -> dot.color.set("blue"));
        Plotwire.show(figure);
    }
}
