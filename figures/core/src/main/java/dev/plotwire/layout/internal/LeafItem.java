package dev.plotwire.layout.internal;

import dev.plotwire.protocol.scene.Rect;
import java.util.function.BiConsumer;

/** A block that holds no others. It hands its main box to {@code onSettled}. */
public record LeafItem(Fit across, Fit down, Needs needs, BiConsumer<Rect, Rect> onSettled) implements Item {
    @Override
    public Demand demand(Dimension dimension) {
        Fit fit = dimension.pick(across, down);
        return new Demand(
                fit,
                dimension.pick(needs.width(), needs.height()),
                Demand.Margin.of(fit.start(), needs.protrusions().start(dimension)),
                Demand.Margin.of(fit.end(), needs.protrusions().end(dimension)),
                needs.claim());
    }

    @Override
    public void settle(Rect offered) {
        onSettled.accept(offered, mainBox(offered));
    }
}
