package dev.plotwire.internal.interaction;

import dev.plotwire.attributes.Element;
import dev.plotwire.geometry.Point;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.internal.Failures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells a page which elements of the user's plots lie at a spot or in a box, for the events that it dispatches. */
public final class Identification {
    private Identification() {}

    /** Returns nothing for a message that asks no such thing. */
    public static Optional<Scene.Identified> answer(DisplayedData shown, ClientMessage message) {
        List<Scene.PlotElements> plots = new ArrayList<>();
        if (message instanceof ClientMessage.IdentifySpot asked) {
            Failures.guard(() -> addAt(asked.spot(), shown, plots));
            return Optional.of(new Scene.Identified(asked.request(), List.copyOf(plots)));
        }
        if (!(message instanceof ClientMessage.IdentifyBox asked)) return Optional.empty();
        Failures.guard(() -> addWithin(asked, shown, plots));
        return Optional.of(new Scene.Identified(asked.request(), List.copyOf(plots)));
    }

    private static void addAt(ClientMessage.Spot spot, DisplayedData shown, List<Scene.PlotElements> plots) {
        List<Events.Target> outward = shown.elementsAt(spot);
        shown.layer(spot.layer())
                .filter(layer -> layer.plots().size() == outward.size())
                .ifPresent(layer -> {
                    Events.Target whole = outward.get(outward.size() - 1);
                    Point at = whole.position();
                    plots.add(new Scene.PlotElements(
                            layer.node().about().plot(), arrayOf(whole.index()), new Vec3(at.x(), at.y(), at.z())));
                });
    }

    private static void addWithin(ClientMessage.IdentifyBox box, DisplayedData shown, List<Scene.PlotElements> plots) {
        Map<Element<?>, BitSet> selected = shown.elementsIn(box.axis(), box.from(), box.to(), box.selections());
        for (ClientMessage.Selection selection : box.selections()) {
            Layer layer = shown.layer(selection.layer()).orElse(null);
            BitSet indices = layer == null
                    ? null
                    : selected.remove(layer.plots().get(layer.plots().size() - 1));
            if (layer != null && indices != null)
                plots.add(new Scene.PlotElements(
                        layer.node().about().plot(), arrayOf(indices.stream().toArray()), null));
        }
    }

    private static ChunkedArray arrayOf(int... indices) {
        return ChunkedArray.generate(ElementType.F64, indices.length, i -> indices[i]);
    }
}
