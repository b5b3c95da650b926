package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.ticks.Ticks;

/** Every built-in colormap, by name. */
public final class Colormaps implements Example {
    private static final int ROWS = 17;

    @Override
    public Figure figure() {
        var figure = new Figure(900, 560);
        var names = Colormap.names();
        for (int i = 0; i < names.size(); i++) {
            int row = i % ROWS;
            int col = 2 * (i / ROWS);
            figure.at(row, col).add(new Label(names.get(i))).horizontalAlign.set(1);
            var bar = figure.at(row, col + 1).add(new Colorbar()).colormap.set(names.get(i));
            bar.orientation.set(Orientation.HORIZONTAL).size.set(22).ticks.set(Ticks.at());
        }
        figure.grid().rowGap(4).colGap(10);
        return figure;
    }
}
