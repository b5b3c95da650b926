package dev.plotwire.cli.inputs.internal;

import dev.plotwire.colors.Pixels;
import dev.plotwire.data.meshes.Model;
import dev.plotwire.data.sql.Database;
import dev.plotwire.data.sql.SqlTable;
import dev.plotwire.data.tables.Table;
import dev.plotwire.graphs.files.FileEdge;
import dev.plotwire.graphs.files.FileNode;
import java.nio.file.Path;
import java.util.List;
import org.jgrapht.Graph;

/** The parsed content of an input file. */
public sealed interface Content {
    /** A model, and the further files that it was read from. */
    record OfMesh(Model model, List<Path> referenced) implements Content {}

    record OfGraph(Graph<FileNode, FileEdge> graph) implements Content {}

    record OfImage(Pixels pixels) implements Content {}

    record OfTable(Table table) implements Content {}

    /** Rows that stay in their file, for as long as the database is open. */
    record OfLargeTable(SqlTable table, Database database) implements Content {}
}
