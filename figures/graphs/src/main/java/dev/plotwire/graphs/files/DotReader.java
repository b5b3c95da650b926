package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Reads Graphviz's language through JGraphT. */
final class DotReader {
    private static final Pattern COMMENTS = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|(?m:^#[^\n]*)");

    private DotReader() {}

    static void read(String text, GraphDraft draft) throws FileFormatException {
        draft.isDirected = Pattern.compile("(?i)\\s*(strict\\s+)?digraph")
                .matcher(COMMENTS.matcher(text).replaceAll(" "))
                .lookingAt();
        var importer = new DOTEventDrivenImporter();
        Map<GraphDraft.Link, String> weights = new LinkedHashMap<>();
        Map<Pair<String, String>, GraphDraft.Link> latest = new HashMap<>();
        importer.addVertexConsumer(draft::node);
        importer.addEdgeConsumer(ends -> latest.put(ends, draft.edge(ends.getFirst(), ends.getSecond(), 0)));
        importer.addVertexAttributeConsumer((key, value) -> {
            if (key.getSecond().equals("label"))
                draft.labels.put(key.getFirst(), plain(value.getValue()).replace("\\N", key.getFirst()));
        });
        importer.addEdgeAttributeConsumer((key, value) -> {
            GraphDraft.Link link = Objects.requireNonNull(latest.get(key.getFirst()));
            if (key.getSecond().equals("label")) link.label = plain(value.getValue());
            if (key.getSecond().equals("weight")) weights.put(link, value.getValue());
        });
        try {
            importer.importInput(new StringReader(text));
        } catch (ImportException e) {
            throw draft.broken(
                    0,
                    String.valueOf(e.getMessage())
                            .replace("Failed to import DOT graph: ", "")
                            .replaceFirst("^line (\\d+):\\d+", "line $1:"));
        }
        for (var weight : weights.entrySet()) weight.getKey().weight = draft.weight(weight.getValue(), 0);
    }

    private static String plain(String label) {
        return label.replaceAll("\\\\[nlr]", "\n").strip();
    }
}
