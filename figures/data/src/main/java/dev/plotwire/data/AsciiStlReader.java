package dev.plotwire.data;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** Reads the text form of STL: any number of solids, with keywords in any case. */
final class AsciiStlReader {
    private static final int QUOTED_LENGTH = 30;

    private final Path file;
    private final Words words;
    private final VertexBuffer vertices;
    private String word = "";

    AsciiStlReader(Path file, Reader in) {
        this.file = file;
        this.words = new Words(in);
        this.vertices = new VertexBuffer(file, 0);
    }

    MeshData read() throws IOException {
        word = words.next();
        do {
            readHeading("solid");
            while (is("facet")) readFacet();
            if (!is("endsolid")) throw unexpected("\"facet\" or \"endsolid\"");
            readHeading("endsolid");
        } while (!word.isEmpty());
        return vertices.toMesh();
    }

    /** Reads a keyword and the name after it, which is the rest of the line. */
    private void readHeading(String keyword) throws IOException {
        int line = words.line();
        expect(keyword);
        while (!word.isEmpty() && words.line() == line) {
            boolean afterFacet = is("facet");
            word = words.next();
            if (afterFacet && is("normal")) throw unexpected("a line break after the solid's name");
        }
    }

    private void readFacet() throws IOException {
        expect("facet");
        // The normal follows from the vertices, and writers put all sorts of things there.
        for (int skipped = 0; skipped < 4 && !is("outer"); skipped++) word = words.next();
        expect("outer");
        expect("loop");
        for (int corner = 0; corner < 3; corner++) {
            expect("vertex");
            vertices.add(number(), number(), number());
        }
        expect("endloop");
        expect("endfacet");
    }

    private double number() throws IOException {
        try {
            // Java would take "1f" and "1d" for numbers too.
            if (word.isEmpty() || "fFdD".indexOf(word.charAt(word.length() - 1)) >= 0) throw unexpected("a number");
            // Numbers are set apart by spaces and never grouped, so a comma can only be a decimal one.
            double value = Double.parseDouble(word.replace(',', '.').replace('−', '-'));
            word = words.next();
            return value;
        } catch (NumberFormatException e) {
            throw unexpected("a number");
        }
    }

    private boolean is(String keyword) {
        return word.equalsIgnoreCase(keyword);
    }

    private void expect(String keyword) throws IOException {
        if (!is(keyword)) throw unexpected("\"" + keyword + "\"");
        word = words.next();
    }

    private FileFormatException unexpected(String expected) {
        String found = word.isEmpty()
                ? "the file ends; it may be truncated"
                : "found \""
                        + word.substring(0, Math.min(QUOTED_LENGTH, word.length()))
                                .replaceAll("\\p{Cc}", "?") + "\"";
        return new FileFormatException(file, "line " + words.line() + ": expected " + expected + ", but " + found);
    }
}
