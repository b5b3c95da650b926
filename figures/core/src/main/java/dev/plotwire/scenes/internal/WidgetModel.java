package dev.plotwire.scenes.internal;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.WidgetWorkings;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.text.internal.Face;
import dev.plotwire.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** A {@link Widget}, with the way back to it. */
record WidgetModel(Widget<?> widget, String label, double labelWidth, boolean enabled, Control control, Needs needs)
        implements BlockModel {
    /** As the gap in the client's style sheet. */
    private static final double LABEL_GAP = 0.7;

    static WidgetModel read(Widget<?> widget, double fontSize) {
        WidgetWorkings workings = Hatch.WIDGET.open(widget);
        WidgetWorkings.Shown shown = workings.shown(fontSize);
        String label = widget.label.get().toString();
        double width =
                Math.ceil(shown.width() + (label.isEmpty() ? 0 : (Face.REGULAR.advance(label) + LABEL_GAP) * fontSize));
        boolean isBoxed =
                !(shown.control() instanceof Control.SliderControl || shown.control() instanceof Control.SwitchControl);
        var needs = new Needs(
                width,
                Math.ceil(Math.max(24, (isBoxed ? 2 : 1.7) * fontSize)),
                Sides.NONE,
                Double.isNaN(width) ? Needs.Claim.GREEDY : Needs.Claim.YIELDING);
        return new WidgetModel(
                widget, label, workings.labelWidth(fontSize), widget.enabled.get(), shown.control(), needs);
    }

    WidgetWorkings workings() {
        return Hatch.WIDGET.open(widget);
    }

    @Override
    public Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        return needs;
    }

    @Override
    public BlockNode at(Rect box, Viewpoint viewpoint) {
        return new BlockNode.WidgetNode(box, label, labelWidth, enabled, control);
    }
}
