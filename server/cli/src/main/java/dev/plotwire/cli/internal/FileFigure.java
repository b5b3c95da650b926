package dev.plotwire.cli.internal;

import dev.plotwire.blocks.Label;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.LibraryWarnings;
import dev.plotwire.cli.inputs.internal.TableFlags;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.cli.pictures.internal.Panel;
import dev.plotwire.cli.pictures.internal.PlotFlags;
import dev.plotwire.figures.Figure;
import dev.plotwire.layout.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The files that a command is given, and the figure of them. */
final class FileFigure {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Several files make a grid. - is a table on standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private PlotFlags plot = new PlotFlags();

    @Mixin
    private TableFlags table = new TableFlags();

    /** Gives each file a cell of the figure, still empty. */
    List<Panel> panelsIn(Figure figure, Terminal terminal) throws IOException {
        LibraryWarnings.sendTo(terminal, plot.logScales("y"));
        List<Input> inputs = files.stream()
                .map(file -> new Input(file, table, plot.reading()))
                .toList();
        plot.checkAgainst(inputs);
        table.checkAgainst(inputs);
        figure.theme.set(plot.theme());
        figure.title.set(plot.title().orElse(inputs.get(0).title()));
        int columns = (int) Math.ceil(Math.sqrt(files.size()));
        boolean isAlone = files.size() == 1;
        if (!isAlone && plot.title().isPresent()) {
            Label heading = new Label(plot.title().get()).bold.set(true);
            figure.at(Span.of(-1), Span.of(0, columns - 1)).add(heading);
        }
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            String title = isAlone ? plot.title().orElse(input.title()) : input.title();
            panels.add(new Panel(input, figure.at(i / columns, i % columns), title, plot, terminal));
        }
        return panels;
    }
}
