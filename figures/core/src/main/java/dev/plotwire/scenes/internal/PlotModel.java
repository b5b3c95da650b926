package dev.plotwire.scenes.internal;

import dev.plotwire.limits.internal.Overhangs;
import dev.plotwire.plots.Plot;
import dev.plotwire.primitives.internal.PixelExtents;
import dev.plotwire.primitives.internal.Stage;
import dev.plotwire.protocol.scene.Staging;
import dev.plotwire.protocol.scene.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * All that an axis reads of one plot.
 *
 * @param overhangs along x and along y
 */
record PlotModel(List<Layer> layers, List<Overhangs> overhangs) {
    static PlotModel read(Plot<?> plot, Ids ids, Stage stage, PlotWarnings warnings) {
        List<Layer> layers = Layer.of(plot, ids, stage);
        warnings.log(plot, layers, stage.scales());
        List<List<Overhangs.Overhang>> found = List.of(new ArrayList<>(), new ArrayList<>());
        for (Layer layer : stage.isSolid() || stage.scales().isPolar() ? List.<Layer>of() : layers) {
            Staging staging = layer.node().staging();
            if (staging.model() != null || !staging.scaled()) continue;
            List<Overhangs> own = PixelExtents.of(layer.node().primitive(), stage.scales());
            if (staging.xUnits() == Units.DATA && layer.plots().stream().allMatch(each -> each.xAutoLimits.get()))
                found.get(0).addAll(own.get(0).all());
            if (staging.yUnits() == Units.DATA && layer.plots().stream().allMatch(each -> each.yAutoLimits.get()))
                found.get(1).addAll(own.get(1).all());
        }
        return new PlotModel(layers, found.stream().map(Overhangs::new).toList());
    }
}
