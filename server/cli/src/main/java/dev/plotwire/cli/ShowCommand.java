package dev.plotwire.cli;

import dev.plotwire.Plotwire;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Shows mesh or graph files until Ctrl-C.")
final class ShowCommand implements Callable<Integer> {
    @Mixin
    private FileFigure input = new FileFigure();

    @Override
    public Integer call() throws IOException {
        Plotwire.show(input.figure()).await();
        return 0;
    }
}
