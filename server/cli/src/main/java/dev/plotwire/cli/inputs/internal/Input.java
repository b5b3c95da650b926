package dev.plotwire.cli.inputs.internal;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.InputFiles;
import dev.plotwire.graphs.files.GraphFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A file on the command line, or standard input for "-". */
public record Input(Path file, TableFlags form, Reading reading) {
    /** How delimited text is taken. */
    public enum Reading {
        BY_CONTENT,
        AS_TABLE,
        AS_GRAPH
    }

    private static final List<String> DELIMITED = List.of("csv", "tsv", "txt");

    public boolean isStandardInput() {
        return file.toString().equals("-");
    }

    public String title() {
        return isStandardInput() ? "standard input" : String.valueOf(file.getFileName());
    }

    /** Whatever has no extension of a mesh, an image or a graph is tried as a table. */
    public boolean isDelimited() {
        String extension = InputFiles.extensionOf(file);
        return DELIMITED.contains(extension)
                || Stream.of(MeshFiles.EXTENSIONS, ImageFiles.EXTENSIONS, GraphFiles.EXTENSIONS)
                        .noneMatch(known -> known.contains(extension));
    }

    public Content read(Terminal terminal) throws IOException {
        return InputFiles.withinHeap(file, () -> readByKind(terminal));
    }

    private Content readByKind(Terminal terminal) throws IOException {
        String extension = InputFiles.extensionOf(file);
        TableOptions options = form.options();
        try (Terminal.Reading listener = terminal.reading(title())) {
            if (MeshFiles.EXTENSIONS.contains(extension))
                return new Content.OfMesh(MeshFiles.readModel(file, listener), listener.referenced());
            if (ImageFiles.EXTENSIONS.contains(extension)) return new Content.OfImage(ImageFiles.read(file));
            if (isStandardInput() && reading == Reading.AS_GRAPH)
                throw new IllegalArgumentException("A graph cannot be read from standard input. Pass a file.");
            if (isStandardInput()) return new Content.OfTable(TableFiles.read(System.in, options, listener));
            if (reading == Reading.AS_GRAPH || !isDelimited()) return readGraph(terminal);
            if (LargeTables.isParquet(file)) return LargeTables.read(file, options, listener);
            if (LargeTables.exceedsHeap(file)) {
                terminal.say(title() + " is too large for the heap, so it is copied to a temporary file first.");
                return LargeTables.read(file, options, listener);
            }
            Table table = TableFiles.read(file, options, listener);
            boolean isGraph = reading == Reading.BY_CONTENT && DELIMITED.contains(extension) && listsEdges(table);
            return isGraph ? readGraph(terminal) : new Content.OfTable(table);
        }
    }

    private Content readGraph(Terminal terminal) throws IOException {
        if (isDelimited() && form.isGiven())
            terminal.warn(title() + " is read as a graph, to which the flags for a table's form do not apply.");
        return new Content.OfGraph(GraphFiles.read(file, terminal::warn));
    }

    /** Passes on the table as it grows, until a pipe ends. */
    public void follow(int keepLast, ReadListener listener, Consumer<Table> onRows) throws IOException {
        var unused = InputFiles.withinHeap(file, () -> {
            if (isStandardInput()) TableFiles.follow(System.in, form.options(), keepLast, listener, onRows);
            else TableFiles.follow(file, form.options(), keepLast, listener, onRows);
            return this;
        });
    }

    private static boolean listsEdges(Table table) {
        List<Field> fields = table.fields();
        if (table.hasHeader() && has(fields, "source|from|src") && has(fields, "target|to|dst")) return true;
        if (fields.size() < 2 || fields.size() > 3) return false;
        if (fields.get(0).name().equals("FromNodeId")) return true;
        // Two columns of names, some of which stand in both.
        return !Collections.disjoint(
                        fields.get(0).categoryNames(),
                        new HashSet<>(fields.get(1).categoryNames()))
                && (!table.hasHeader() || fields.size() == 2);
    }

    private static boolean has(List<Field> fields, String names) {
        return fields.stream()
                .anyMatch(
                        field -> field.type() != Field.Type.DATE && field.name().matches("(?i)" + names));
    }
}
