package dev.plotwire.cli;

import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.ViewMode;
import dev.plotwire.data.MeshFiles;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Shows STL files, binary or ASCII, until Ctrl-C.")
final class ShowCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Several files make a grid.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        var figure = new Figure();
        int columns = (int) Math.ceil(Math.sqrt(files.size()));
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            var mesh = new Mesh(MeshFiles.read(file)).color.set("#9ec3e6");
            figure.at(i / columns, i % columns)
                    .add(new Axis3())
                    .title
                    .set(String.valueOf(file.getFileName()))
                    .aspect
                    .set(Aspect3.DATA)
                    .viewMode
                    .set(ViewMode.FREE)
                    .add(mesh);
        }
        Plotwire.show(figure).await();
        return 0;
    }
}
