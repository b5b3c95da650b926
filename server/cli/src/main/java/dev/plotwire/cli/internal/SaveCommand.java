package dev.plotwire.cli.internal;

import dev.plotwire.Plotwire;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.cli.pictures.internal.Panel;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "save", description = "Writes what show would show to a .png, .svg, .pdf or .html file.")
final class SaveCommand implements Callable<Integer> {
    @Mixin
    private FileFigure input = new FileFigure();

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write. Its extension picks the format.")
    private Path output = Path.of("");

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        // Before any file is read.
        var unused = FileFormat.of(output);
        SaveOptions options = picture.options();
        var figure = new Figure();
        List<Panel> panels =
                input.panelsIn(figure, new Terminal(command.commandLine().getErr()));
        refuseToOverwrite(panels);
        for (Panel panel : panels) panel.load();
        // By now the textures of models are known too.
        refuseToOverwrite(panels);
        Plotwire.save(figure, output, options);
        return 0;
    }

    private void refuseToOverwrite(List<Panel> panels) throws IOException {
        // The second spelling is for a path through a folder that does not exist yet.
        for (Path target : List.of(output, output.toAbsolutePath().normalize()))
            for (Panel panel : panels)
                for (Path file : panel.files())
                    if (Files.exists(target) && Files.exists(file) && Files.isSameFile(target, file))
                        throw new IllegalArgumentException("Saving to " + output + " would overwrite the input " + file
                                + ". Pass another file to -o.");
    }
}
