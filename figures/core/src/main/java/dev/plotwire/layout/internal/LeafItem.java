package dev.plotwire.layout.internal;

import dev.plotwire.protocol.scene.Rect;
import java.util.function.BiConsumer;

/** A block that holds no others. It hands its main box to {@code onSettled}. */
public record LeafItem(CellFit across, CellFit down, SizeRequest needs, BiConsumer<Rect, Rect> onSettled)
        implements Item {
    @Override
    public TrackRequest demand(Dimension dimension) {
        CellFit fit = dimension.pick(across, down);
        return new TrackRequest(
                fit,
                dimension.pick(needs.width(), needs.height()),
                TrackRequest.Margin.of(fit.start(), needs.protrusions().start(dimension)),
                TrackRequest.Margin.of(fit.end(), needs.protrusions().end(dimension)),
                needs.claim());
    }

    @Override
    public void settle(Rect offered) {
        onSettled.accept(offered, mainBox(offered));
    }
}
