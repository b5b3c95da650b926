package dev.plotwire.plots.internal;

import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.Wireframe;

/** A step that treats each basic plot type in its own way. A type that a step forgets is a compile error. */
public interface PlotVisitor<R> {
    R scatter(Scatter plot);

    R text(Text plot);

    R lines(Lines plot);

    R segments(LineSegments plot);

    R wireframe(Wireframe plot);

    R mesh(Mesh plot);

    R surface(Surface plot);

    R copies(MeshScatter plot);

    R cells(CellPlot<?> plot);

    R density(DensityMap plot);

    R volume(Volume plot);

    R arrows(Arrows plot);

    R recipe(Recipe<?> plot);
}
