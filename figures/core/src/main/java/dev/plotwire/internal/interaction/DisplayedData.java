package dev.plotwire.internal.interaction;

import dev.plotwire.attributes.Element;
import dev.plotwire.internal.queries.ViewQuery;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.internal.Reading;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The data of the scene that a viewer has on screen. Its events are looked up here, since the figure may have changed
 * since.
 */
public final class DisplayedData {
    private final Reading<FigureModel> reading;
    /** The layers that were drawn for the viewer's own view. */
    private final Map<String, Layer> answered;

    public DisplayedData(Reading<FigureModel> reading, Map<String, Layer> answered) {
        this.reading = reading;
        this.answered = answered;
    }

    /** Returns the element of a plot, and those of the recipes around it. */
    List<Events.Target> elementsAt(ClientMessage.Spot spot) {
        return reading.asThen(() -> layer(spot.layer())
                .map(layer -> Events.targetsOf(layer, spot.index(), spot.position()))
                .orElse(List.of()));
    }

    Inspection.Texts textsAt(ClientMessage.Spot spot, List<Events.Target> elements) {
        return reading.asThen(() ->
                Inspection.textsOf(elements, layer(spot.layer()).flatMap(layer -> layer.describe(spot.index()))));
    }

    Map<Element<?>, BitSet> elementsIn(String axisId, Vec3 from, Vec3 to, List<ClientMessage.Selection> selections) {
        FigureModel model = reading.get();
        return reading.asThen(() -> {
            Map<Element<?>, BitSet> selected = new LinkedHashMap<>();
            for (ClientMessage.Selection selection : selections) {
                model.layer(selection.layer()).ifPresent(layer -> {
                    if (layer.reducer() == null)
                        layer.select(BitSet.valueOf(Base64.getDecoder().decode(selection.bits())), selected);
                    else
                        model.axis(axisId)
                                .ifPresent(axis -> layer.selectOwn(
                                        ViewQuery.elementsWithin(layer, axis, from, to).stream(), selected));
                });
            }
            return selected;
        });
    }

    public FigureModel model() {
        return reading.get();
    }

    /** Returns a layer as it was drawn. */
    public Optional<Layer> layer(String id) {
        return reading.get().layer(id).map(layer -> layer.reducer() == null ? layer : answered.get(id));
    }
}
