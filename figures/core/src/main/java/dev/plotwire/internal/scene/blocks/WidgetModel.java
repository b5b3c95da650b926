package dev.plotwire.internal.scene.blocks;

import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.text.internal.Face;
import dev.plotwire.widgets.Widget;
import dev.plotwire.widgets.internal.WidgetInternals;
import org.jspecify.annotations.Nullable;

/** The model of a {@link Widget}. It keeps the widget itself, which takes viewers' input. */
public record WidgetModel(
        Widget<?> widget, String label, double labelWidth, boolean enabled, Control control, SizeRequest needs)
        implements BlockModel {
    /** As the gap in the client's style sheet. */
    private static final double LABEL_GAP = 0.7;

    public static WidgetModel read(Widget<?> widget, double fontSize) {
        WidgetInternals internals = WidgetInternals.ACCESS.of(widget);
        WidgetInternals.Appearance shown = internals.appearance(fontSize);
        String label = widget.label.get().toString();
        double width =
                Math.ceil(shown.width() + (label.isEmpty() ? 0 : (Face.REGULAR.advance(label) + LABEL_GAP) * fontSize));

        var needs = new SizeRequest(
                width,
                Math.ceil(Math.max(24, (shown.isBoxed() ? 2 : 1.7) * fontSize)),
                Sides.NONE,
                Double.isNaN(width) ? SizeRequest.Claim.GREEDY : SizeRequest.Claim.YIELDING);
        return new WidgetModel(
                widget, label, internals.labelWidth(fontSize), widget.enabled.get(), shown.control(), needs);
    }

    public WidgetInternals internals() {
        return WidgetInternals.ACCESS.of(widget);
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        return needs;
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        return new BlockNode.WidgetNode(box, label, labelWidth, enabled, control);
    }
}
