package dev.plotwire.widgets;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Grid;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.List;
import java.util.stream.Stream;

/** Rows of sliders whose labels, tracks and readouts line up. */
public final class SliderGrid extends Block<SliderGrid> {
    private static final double ROW_GAP = 4;

    private final Grid rows = new Grid().rowGap(ROW_GAP);
    private final State<List<Widget<?>>> sliders = State.of(List.of());

    /** Creates one with no rows. */
    public SliderGrid() {
        Tree.adopt(this, rows);
        rows.width.bind(width);
        rows.height.bind(height);
        rows.tellWidth.bind(tellWidth);
        rows.tellHeight.bind(tellHeight);
        rows.horizontalAlign.bind(horizontalAlign);
        rows.verticalAlign.bind(verticalAlign);
        rows.alignMode.bind(alignMode);
    }

    /** Adds a row with a label, and returns its slider. */
    public <T> Slider<T> add(CharSequence label, Slider<T> slider) {
        return addRow(label, slider);
    }

    /** Adds a row with a label, and returns its slider. */
    public <T> IntervalSlider<T> add(CharSequence label, IntervalSlider<T> slider) {
        return addRow(label, slider);
    }

    /** Returns the grid that holds the sliders, one per row. */
    public Grid grid() {
        return rows;
    }

    private <W extends Widget<W>> W addRow(CharSequence label, W slider) {
        Signal.batch(() -> {
            rows.at(sliders.get().size(), 0).add(slider).label.set(label);
            sliders.update(old -> Stream.concat(old.stream(), Stream.of(slider)).toList());
            slider.peers.set(sliders);
        });
        return slider;
    }
}
