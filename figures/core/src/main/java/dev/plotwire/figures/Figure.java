package dev.plotwire.figures;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.ViewMode;
import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Position;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;

/** A grid of blocks that is shown as one picture. Any thread may change it, also while it is shown. */
public final class Figure extends Element<Figure> {
    /** The defaults for everything in the figure. Default: {@link Theme#light}. */
    public final ValueAttr<Figure, Theme> theme = theme("theme");

    /** The color behind everything. Default: the theme's, white. */
    public final SolidColorAttr<Figure> backgroundColor = solidColor("backgroundColor", token(Theme.BACKGROUND));

    /** The free space along the edges, in pixels. Default: 16. */
    public final NumberAttr<Figure> padding = size("padding", 16);

    /** The width in pixels. In a narrower window the figure shrinks to fit. Default: that of each viewer's window. */
    public final AutoNumberAttr<Figure> width = autoSize("width");

    /** The height in pixels. Default: that of each viewer's window. */
    public final AutoNumberAttr<Figure> height = autoSize("height");

    /**
     * Whether the figure shrinks or grows until it just holds its grid, which removes the spare room around blocks of a
     * fixed size and around aspect tracks. Default: false.
     */
    public final ValueAttr<Figure, Boolean> fitToLayout = value("fitToLayout", false);

    private final Grid grid = new Grid();

    /** Creates a figure that fills the window. */
    public Figure() {
        adopt(grid);
        grid.alignMode.bind(padding.map(AlignMode::outside));
    }

    /** Creates a figure that asks for a size in pixels. */
    public Figure(double width, double height) {
        this();
        this.width.set(width);
        this.height.set(height);
    }

    /** Creates a figure of one plot, in an {@link Axis} or, if its data are 3D, an {@link Axis3}. */
    public static Figure of(Plot<?> plot) {
        var figure = new Figure();
        AxisBlock<?> axis;
        if (plot.dimensions() == 2) axis = new Axis().aspect.set(plot instanceof Image ? Aspect.DATA : Aspect.FREE);
        else
            axis = plot instanceof Mesh || plot instanceof MeshScatter
                    ? new Axis3().aspect.set(Aspect3.DATA).viewMode.set(ViewMode.FREE)
                    : new Axis3();
        figure.at(0, 0).add(axis).add(plot);
        return figure;
    }

    /** Names a cell of the figure's grid. Row 0 is at the top. */
    public Position at(int row, int col) {
        return grid.at(row, col);
    }

    /** Names a rectangle of cells of the figure's grid. */
    public Position at(Span rows, Span cols) {
        return grid.at(rows, cols);
    }

    /** Returns the figure's grid, to size its tracks or take blocks out. */
    public Grid grid() {
        return grid;
    }
}
