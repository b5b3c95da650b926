package dev.plotwire.figures;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.events.KeyEvent;
import dev.plotwire.figures.internal.FigureAccess;
import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Position;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A grid of blocks that is shown as one picture. Any thread may change it, also while it is shown. */
public final class Figure extends Element<Figure> {
    /** The defaults for everything in the figure. Default: {@link Theme#light}. */
    public final ValueAttr<Figure, Theme> theme = value("theme", Theme.light());

    /** The color behind everything. Default: the theme's, white. */
    public final SolidColorAttr<Figure> backgroundColor = solidColor("backgroundColor", token(Theme.BACKGROUND));

    /** The free space along the edges, in pixels. Default: 16. */
    public final NumberAttr<Figure> padding = size("padding", 16);

    /**
     * The width in pixels. In a narrower window the figure shrinks to fit: at first its layout, and then its text too.
     * Default: that of each viewer's window.
     */
    public final AutoNumberAttr<Figure> width = autoSize("width");

    /** The height in pixels. Default: that of each viewer's window. */
    public final AutoNumberAttr<Figure> height = autoSize("height");

    /**
     * Whether the figure shrinks or grows until it just holds its grid, which removes the spare room around blocks of a
     * fixed size and around aspect tracks. Default: false.
     */
    public final ValueAttr<Figure, Boolean> fitToLayout = value("fitToLayout", false);

    /** The name in the browser's tab, and of a saved picture. Default: empty, for the first axis's title. */
    public final TextAttr<Figure> title = text("title", "");

    /** What the figure shows, for screen readers. Each axis also describes itself. Default: empty. */
    public final TextAttr<Figure> description = text("description", "");

    /** Whether a toolbar appears while the pointer or the focus is in the figure. Default: true. */
    public final ValueAttr<Figure, Boolean> toolbarVisible = value("toolbarVisible", true);

    /** Whether the element under the pointer has a tooltip. Default: true. */
    public final ValueAttr<Figure, Boolean> inspectable = value("inspectable", true);

    /** What a plain drag does at first. Default: {@link DragMode#PAN}. */
    public final ValueAttr<Figure, DragMode> dragMode = value("dragMode", DragMode.PAN);

    private final Grid grid = new Grid();
    private final State<List<Viewer>> viewers = State.of(List.of());

    static {
        FigureAccess.PRESENCE.install(figure -> figure::attend);
    }

    /** Creates a figure that fills the window. */
    public Figure() {
        Tree.of(this).ownTheme = theme;
        Tree.adopt(this, grid);
        grid.alignMode.bind(padding.map(AlignMode::outside));
    }

    /** Creates a figure that asks for a size in pixels. */
    public Figure(double width, double height) {
        this();
        this.width.set(width);
        this.height.set(height);
    }

    /**
     * Returns the figure that a plot is in, or else a new one with the axis that {@link AxisBlock#around} makes for it.
     */
    public static Figure of(Plot<?> plot) {
        if (Tree.of(plot).root() instanceof Figure known) return known;
        var figure = new Figure();
        figure.at(0, 0).add(AxisBlock.around(plot));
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

    /** Returns who is watching, in the order in which they came. */
    public Signal<List<Viewer>> viewers() {
        return viewers.map(all -> all);
    }

    /** Listens for viewers who connect. Closing the result stops that. */
    public Subscription onViewerJoin(Consumer<? super Viewer> listener) {
        return Tree.of(this).listeners.add(EventKind.JOIN, Viewer.class, listener);
    }

    /** Listens for viewers who close their tab or lose their connection. Closing the result stops that. */
    public Subscription onViewerLeave(Consumer<? super Viewer> listener) {
        return Tree.of(this).listeners.add(EventKind.LEAVE, Viewer.class, listener);
    }

    /** Listens for keys anywhere in the figure, but not in its widgets. Closing the result stops that. */
    public Subscription onKey(Consumer<? super KeyEvent> listener) {
        return Tree.of(this).listeners.add(EventKind.KEY, KeyEvent.class, listener);
    }

    private void attend(Viewer viewer, boolean present) {
        viewers.update(old -> Stream.concat(
                        old.stream().filter(other -> !other.equals(viewer)),
                        present ? Stream.of(viewer) : Stream.empty())
                .toList());
        Tree.of(this).listeners.fire(present ? EventKind.JOIN : EventKind.LEAVE, viewer);
    }
}
