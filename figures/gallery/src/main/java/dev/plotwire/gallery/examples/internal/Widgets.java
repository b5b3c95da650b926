package dev.plotwire.gallery.examples.internal;

import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.signals.Signal;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Checkbox;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.SliderGrid;
import dev.plotwire.widgets.Textbox;
import dev.plotwire.widgets.Toggle;
import java.util.List;

/** A menu, a text box, switches, sliders and a button, each a signal that works both ways. */
public final class Widgets implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis =
                figure.at(0, 0).add(new Axis()).title.set("Interference").aspect.set(Aspect.DATA);

        var row = figure.at(1, 0);
        var colormap = row.at(0, 0)
                .add(Menu.of(List.of("viridis", "magma", "RdBu")))
                .label
                .set("Colors");
        var sources = row.at(0, 1)
                .add(new Textbox("3", text -> text.matches("[1-9]")))
                .label
                .set("Sources");
        sources.invalidMessage.set("Enter 1 to 9.");
        var dark = row.at(0, 2).add(new Toggle("Dark"));
        var smooth = row.at(0, 3).add(new Checkbox("Smooth")).startAt(true);
        var reset = row.at(0, 4).add(new Button("Reset"));

        var sliders = figure.at(2, 0).add(new SliderGrid());
        var wavelength = sliders.add("Wavelength", Slider.range(0.2, 2).startAt(0.6));
        var range = sliders.add("Range", IntervalSlider.range(-1, 1, 0.05).startAt(-0.8, 0.8));
        reset.onClick(() -> wavelength.value.set(0.6));

        var x = Column.linspace(-6, 6, 240);
        var y = Column.linspace(-3, 3, 120);
        var waves = Signal.combine(
                sources.value, wavelength.value, (count, length) -> waves(x, y, Integer.parseInt(count), length));
        var map = axis.add(new Heatmap(waves)).x.set(x).y.set(y).interpolate.bind(smooth.value);
        map.colormap.bind(colormap.value.map(Colormap::of));
        map.colorRange.bind(range.value.map(ends -> new Range(ends.low(), ends.high() + 1e-9)));
        figure.theme.bind(dark.value.map(on -> on ? Theme.dark() : Theme.light()));
        return figure;
    }

    private static Matrix waves(Column xs, Column ys, int count, double length) {
        return Matrix.sample(xs, ys, (x, y) -> {
            double sum = 0;
            for (int i = 0; i < count; i++)
                sum += Math.cos(2 * Math.PI * Math.hypot(x - i + (count - 1) / 2.0, y) / length);
            return sum / count;
        });
    }
}
