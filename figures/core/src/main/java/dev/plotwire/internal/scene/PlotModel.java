package dev.plotwire.internal.scene;

import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.scene.primitives.PixelExtents;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * All that an axis reads of one plot.
 *
 * @param overhangs along x and along y
 */
record PlotModel(List<Layer> layers, List<Overhangs> overhangs) {
    static PlotModel read(Plot<?> plot, Ids ids, PlotContext context, PlotWarnings warnings) {
        List<Layer> layers = Layer.of(plot, ids, context);
        warnings.log(plot, layers, context);
        List<List<Overhangs.Overhang>> found = List.of(new ArrayList<>(), new ArrayList<>());
        for (Layer layer : context.isSolid() || context.scales().isPolar() ? List.<Layer>of() : layers) {
            RenderSettings renderSettings = layer.node().renderSettings();
            if (renderSettings.model() != null || !renderSettings.scaled()) continue;
            List<Overhangs> own = PixelExtents.of(layer.node().primitive(), context.scales());
            if (renderSettings.xUnits() == Units.DATA
                    && layer.plots().stream().allMatch(each -> each.xAutoLimits.get()))
                found.get(0).addAll(own.get(0).all());
            if (renderSettings.yUnits() == Units.DATA
                    && layer.plots().stream().allMatch(each -> each.yAutoLimits.get()))
                found.get(1).addAll(own.get(1).all());
        }
        return new PlotModel(layers, found.stream().map(Overhangs::new).toList());
    }
}
