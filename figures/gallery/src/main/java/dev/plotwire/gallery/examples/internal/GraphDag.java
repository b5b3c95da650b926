package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.Map;

/** Packages and what they depend on, in columns, with long edges routed between the nodes. */
public final class GraphDag implements Example {
    private static final String USES = """
            cli server data gallery picocli
            gallery graphs figures
            server export client javalin figures
            graphs figures jgrapht elk
            data figures fastcsv
            export figures pdfbox
            figures protocol fontbox jts slf4j
            javalin jetty
            jetty slf4j
            pdfbox fontbox
            protocol jackson""";

    @Override
    public Figure figure() {
        List<Edge<String>> edges = USES.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .flatMap(names -> names.stream().skip(1).map(used -> new Edge<>(names.get(0), used)))
                .toList();
        var plot = new GraphPlot<>(IndexedGraph.of(edges, true));
        plot.layout.set(GraphLayout.layered());
        plot.edgeColor
                .set("darkgray")
                .edgeWidth
                .set(3)
                .arrowSize
                .set(15)
                .nodeSize
                .set(14);

        plot.nodeLabel
                .setBy(name -> name)
                .nodeLabelFontSize
                .set(15)
                .nodeLabelDistance
                .set(10);
        plot.nodeLabelAlign.set(Map.of("jackson", TextAlign.LEFT), TextAlign.RIGHT);
        plot.dragNodes();

        var figure = new Figure(900, 560);
        var axis = figure.at(0, 0).add(new Axis()).hideDecorations().hideSpines();
        // Labels do not count for the limits.
        axis.xAutoLimitMargin.set(0.14).add(plot);
        plot.nodeLabelPlot().glowWidth.set(4).glowColor.bind(figure.backgroundColor);
        return figure;
    }
}
