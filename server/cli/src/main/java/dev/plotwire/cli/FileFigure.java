package dev.plotwire.cli;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.data.MeshFiles;
import dev.plotwire.figures.Figure;
import dev.plotwire.files.InputFiles;
import dev.plotwire.graphs.files.GraphFiles;
import dev.plotwire.plots.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The files that a command is given, and the figure of them. */
final class FileFigure {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Several files make a grid.")
    private List<Path> files = new ArrayList<>();

    Figure figure() throws IOException {
        var figure = new Figure();
        int columns = (int) Math.ceil(Math.sqrt(files.size()));
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            AxisBlock<?> axis = GraphFiles.EXTENSIONS.contains(InputFiles.extensionOf(file))
                    ? GraphPicture.of(GraphFiles.read(file))
                    : AxisBlock.around(new Mesh(MeshFiles.read(file)).color.set("#9ec3e6"));
            figure.at(i / columns, i % columns).add(axis).title.set(String.valueOf(file.getFileName()));
        }
        return figure;
    }
}
