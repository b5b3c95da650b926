package dev.plotwire.protocol.saved;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.Patch;
import java.util.List;
import java.util.Map;

/**
 * The scenes and tooltips that a saved page plays back instead of connecting to a server.
 *
 * @param area the part of the figure that is shown. Controls for parameters may lie below its bottom.
 * @param states the way from the scene to that of each of the choices' states
 * @param widgets the id of the control of each parameter
 * @param elements per state and layer, the index in its plot of each element, less that of the element before, which
 *     compresses well. Other layers have their plots' own indices.
 * @param hidden the plots that are switched off in a legend
 * @param notice what the viewer has to know, such as that the data were reduced
 */
public record Recording(
        Rect area,
        Scene scene,
        List<Patch> states,
        Choices choices,
        List<String> widgets,
        Tooltips tooltips,
        List<Map<String, ChunkedArray>> elements,
        ViewState view,
        List<String> hidden,
        String notice) {}
