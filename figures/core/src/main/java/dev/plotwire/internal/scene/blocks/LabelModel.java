package dev.plotwire.internal.scene.blocks;

import dev.plotwire.blocks.Label;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The model of a {@link Label}. */
public record LabelModel(List<TextRun> runs, TextStyle style, double rotation, double padding, double justify)
        implements BlockModel {
    public static LabelModel read(Label label) {
        return new LabelModel(
                Wire.runs(label.text.get()),
                new TextStyle(label.fontSize.get(), label.bold.get(), Wire.rgba(label.color.get())),
                label.rotation.get(),
                label.padding.get(),
                label.rotation.get() == 0 ? label.horizontalAlign.get() : 0.5);
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        Dimensions size = TextMetrics.measure(runs, style);
        double cos = Math.abs(Math.cos(rotation));
        double sin = Math.abs(Math.sin(rotation));
        return new SizeRequest(
                size.width() * cos + size.height() * sin + 2 * padding,
                size.width() * sin + size.height() * cos + 2 * padding,
                Sides.NONE,
                SizeRequest.Claim.YIELDING);
    }

    /** A label may stand out over its neighbors, so only one that the figure's edge would cut is wrapped. */
    @Override
    public Optional<BlockModel> fittedTo(Room room) {
        boolean isUpright = Math.abs(Math.sin(rotation)) > Math.abs(Math.cos(rotation));
        Rect cell = room.offered();
        Interval span = isUpright ? new Interval(cell.bottom(), cell.top()) : new Interval(cell.left(), cell.right());
        double length = TextMetrics.measure(runs, style).width();
        double start = span.low() + justify * (span.span() - length);
        if (start >= 0
                && start + length
                        <= (isUpright ? room.figure().height() : room.figure().width())) return Optional.empty();
        var whole = new Caption(runs, style, 0);
        Caption fitted = isUpright ? Captions.upright(whole, room) : Captions.level(whole, room, justify);
        return fitted.equals(whole)
                ? Optional.empty()
                : Optional.of(new LabelModel(fitted.runs(), style, rotation, padding, justify));
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        var panel = new PanelBuilder();
        var at = new Vec2(box.left() + padding + justify * (box.width() - 2 * padding), (box.bottom() + box.top()) / 2);
        panel.texts.add(new BlockNode.PlacedText(runs, style, at, new Vec2(justify, 0.5), rotation));
        return panel.node(box);
    }
}
