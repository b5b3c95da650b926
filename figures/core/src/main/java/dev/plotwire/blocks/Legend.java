package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.layout.Block;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotParts;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.text.RichText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A key to plots, in a cell or inside an axis. It follows their labels and looks, and draws nothing while it has no
 * entry. A click on an entry hides or shows its plots for that viewer; a right click does so for every entry, and a
 * middle click shows all, or hides all if none is hidden.
 */
public final class Legend extends Block<Legend> {
    /** A label and the plots that it stands for, under the heading of its group, which may be empty. */
    public record Entry(RichText group, RichText label, List<Plot<?>> plots) {}

    /** A bold heading. Default: empty. */
    public final TextAttr<Legend> title = text("title", "");

    /** The direction in which entries follow each other. The legend sizes its track across that. Default: vertical. */
    public final ValueAttr<Legend, Orientation> orientation = value("orientation", Orientation.VERTICAL);

    /** The number of columns or, if horizontal, of rows, from 1 to 100. Default: 1. */
    public final ValueAttr<Legend, Integer> banks = count("banks", () -> 1, 1, 100);

    /** Whether plots with equal labels share one entry, drawn over each other. Default: false. */
    public final ValueAttr<Legend, Boolean> merge = value("merge", false);

    /** Whether an entry shows only the first of the plots of one type and label, and stands for all. Default: false. */
    public final ValueAttr<Legend, Boolean> unique = value("unique", false);

    /** The size of the texts, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<Legend> labelSize = size("labelSize", token(Theme.FONT_SIZE));

    /** The color of the texts. Default: the theme's, black. */
    public final SolidColorAttr<Legend> textColor = solidColor("textColor", token(Theme.TEXT_COLOR));

    /** The color behind the entries. Default: the theme's background, white; without a frame, transparent. */
    public final SolidColorAttr<Legend> backgroundColor = solidColor(
            "backgroundColor", () -> token(Theme.BACKGROUND).get().withAlpha(this.frameVisible.get() ? 1 : 0));

    /** Whether it has an outline. Default: the theme's, true. */
    public final ValueAttr<Legend, Boolean> frameVisible = flag("frameVisible", token(Theme.FRAME_VISIBLE));

    /** The color of the outline. Default: the theme's line color, black. */
    public final SolidColorAttr<Legend> frameColor = solidColor("frameColor", token(Theme.LINE_COLOR));

    private final List<AxisBlock<?>> axes;
    private final State<List<Entry>> given = State.of(List.of());

    /**
     * Creates a legend of the labeled plots of some axes. With none, it lists those of the axis that it is put inside,
     * or else the entries that it is given.
     */
    public Legend(AxisBlock<?>... axes) {
        Tree.replaceDefault(tellWidth, () -> orientation.get() == Orientation.VERTICAL);
        Tree.replaceDefault(tellHeight, () -> orientation.get() == Orientation.HORIZONTAL);
        Signal<Double> align = () -> Tree.of(this).holder().orElse(null) instanceof AxisBlock ? 1 : 0.5;
        Tree.replaceDefault(horizontalAlign, align);
        Tree.replaceDefault(verticalAlign, align);
        this.axes = List.of(axes);
    }

    /** Adds an entry that stands for some plots, whatever their own labels. */
    public Legend entry(CharSequence label, Plot<?>... plots) {
        return entry("", label, plots);
    }

    /** Adds an entry to the group with that heading. */
    public Legend entry(CharSequence group, CharSequence label, Plot<?>... plots) {
        var entry = new Entry(RichText.of(group), RichText.of(label), List.of(plots));
        given.update(old -> Stream.concat(old.stream(), Stream.of(entry)).toList());
        return this;
    }

    /** Returns the entries as they are now: those of the axes' visible plots, then those that were given. */
    public List<Entry> entries() {
        Stream<Plot<?>> plots = axes.stream().flatMap(axis -> axis.plots().stream());
        if (axes.isEmpty()
                && given.get().isEmpty()
                && Tree.of(this).holder().orElse(null) instanceof AxisBlock<?> around)
            plots = around.legendPlots().stream();
        Map<Object, List<Plot<?>>> byEntry = new LinkedHashMap<>();
        List<Plot<?>> visible = plots.filter(plot -> plot.visible.get()).toList();
        visible.stream()
                .filter(plot -> !plot.label.get().isEmpty())
                .forEachOrdered(plot -> byEntry.computeIfAbsent(entryKey(plot), fresh -> new ArrayList<>())
                        .add(plot));
        Stream<Entry> found = byEntry.values().stream()
                .map(same -> new Entry(RichText.of(), same.get(0).label.get(), List.copyOf(same)));
        // A category has one color in all plots, and so one entry.
        Map<String, List<Plot<?>>> byCategory = new LinkedHashMap<>();
        for (Plot<?> plot : visible) {
            if (plot.label.get().isEmpty())
                categoriesOf(plot)
                        .forEachOrdered(name -> byCategory
                                .computeIfAbsent(name, fresh -> new ArrayList<>())
                                .add(plot));
        }
        Stream<Entry> categories = byCategory.entrySet().stream()
                .map(same -> new Entry(RichText.of(), RichText.of(same.getKey()), List.copyOf(same.getValue())));
        return Stream.of(found, categories, given.get().stream())
                .flatMap(some -> some)
                .toList();
    }

    /** A plot that has no label, and is colored by categories, gets an entry for each. */
    private static Stream<String> categoriesOf(Plot<?> plot) {
        return PlotParts.leavesOf(plot)
                .flatMap(part -> PlotAccess.INTERNALS.of(part).colorColumns().stream())
                .flatMap(column -> column.categoryNames().stream())
                .distinct();
    }

    private Object entryKey(Plot<?> plot) {
        if (merge.get()) return plot.label.get();
        return unique.get() ? List.of(plot.label.get(), plot.getClass()) : plot;
    }
}
