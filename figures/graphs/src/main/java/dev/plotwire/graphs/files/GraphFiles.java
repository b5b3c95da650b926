package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jgrapht.Graph;

/** Reads graphs from files. */
public final class GraphFiles {
    /** The extensions that {@link #read} knows. */
    public static final List<String> EXTENSIONS =
            List.of("graphml", "gml", "dot", "gv", "edgelist", "edges", "txt", "csv", "tsv");

    private GraphFiles() {}

    /**
     * Reads GraphML, GML, DOT or an edge list, gzipped or not, with labels, weights, loops and repeated edges. An edge
     * list is directed if its {@code type} column says so or, without one, if it has some pair both ways. Warnings are
     * logged.
     *
     * @throws FileFormatException if the extension is unknown or the file is broken; the message names the line
     */
    public static Graph<FileNode, FileEdge> read(Path file) throws IOException {
        return read(file, warning -> System.getLogger("dev.plotwire").log(System.Logger.Level.WARNING, warning));
    }

    /** Reads a graph as {@link #read(Path)} does, and passes on what was left out or could not be read as written. */
    public static Graph<FileNode, FileEdge> read(Path file, Consumer<String> warnings) throws IOException {
        return InputFiles.withinHeap(file, () -> parse(file, warnings));
    }

    private static Graph<FileNode, FileEdge> parse(Path file, Consumer<String> warnings) throws IOException {
        var raw = new RawGraph(file);
        switch (InputFiles.extensionOf(file)) {
            case "graphml" -> GraphMlReader.read(InputFiles.readText(file), raw);
            case "gml" -> new GmlReader(InputFiles.readText(file), raw).read();
            case "dot", "gv" -> DotReader.read(InputFiles.readText(file), raw);
            case "edgelist", "edges", "txt", "csv", "tsv" -> EdgeListReader.read(InputFiles.readText(file), raw);
            default ->
                throw new FileFormatException(
                        file, "unknown file type; the known extensions are " + String.join(", ", EXTENSIONS));
        }
        Graph<FileNode, FileEdge> graph = raw.build();
        raw.warnings().forEach(warnings);
        return graph;
    }
}
