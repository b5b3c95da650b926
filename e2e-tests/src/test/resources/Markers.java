import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Slider;

/** Three markers that turn red when clicked, and a slider for their size. */
public class Markers {
    public static void main(String[] arguments) {
        var figure = new Figure();
        var colors = State.of(Colors.of("lime", "blue", "magenta"));
        var size = figure.at(1, 0).add(Slider.ints(20, 60));
        var dots = figure.at(0, 0).add(new Axis()).xLimits.set(0, 4).yLimits.set(0, 8)
                .add(new Scatter(new double[] {1, 2, 3}, new double[] {2, 4.5, 6}));
        dots.color.bind(colors).markerSize.bind(size.value);
        dots.onClick(click -> {
            System.out.println(click);
            colors.update(old -> old.with(click.index(), Color.of("red")));
        });
        Plotwire.show(figure);
        System.out.println("main ends with " + String.join("|", arguments));
    }
}
