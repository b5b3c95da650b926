package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;

/** Reads the text form of STL: any number of solids, with keywords in any case. */
final class AsciiStlReader {
    private final Tokenizer words;
    private final RawModel raw;

    AsciiStlReader(Source source, RawModel raw) throws FileFormatException {
        this.words = new Tokenizer(source, false);
        this.raw = raw;
    }

    void read() throws IOException {
        words.next();
        do {
            readHeading("solid");
            while (words.is("facet")) readFacet();
            if (!words.is("endsolid")) throw words.unexpected("\"facet\" or \"endsolid\"");
            readHeading("endsolid");
        } while (words.length() > 0);
    }

    /** Reads a keyword and the name after it, which is the rest of the line. */
    private void readHeading(String keyword) throws IOException {
        if (!words.is(keyword)) throw words.unexpected("\"" + keyword + "\"");
        for (boolean afterFacet = false; words.nextOnLine(); afterFacet = words.is("facet")) {
            if (afterFacet && words.is("normal")) throw words.unexpected("a line break after the solid's name");
        }
        words.next();
    }

    private void readFacet() throws IOException {
        expect("facet");
        // The normal follows from the vertices, and writers put all sorts of things there.
        for (int skipped = 0; skipped < 4 && !words.is("outer"); skipped++) words.next();
        expect("outer");
        expect("loop");
        for (int corner = 0; corner < 3; corner++) {
            expect("vertex");
            raw.positions.add(number(), number(), number());
        }
        expect("endloop");
        expect("endfacet");
        raw.checkTriangles(raw.positions.size() / 3);
    }

    private double number() throws IOException {
        double value = words.number();
        words.next();
        return value;
    }

    private void expect(String keyword) throws IOException {
        if (!words.is(keyword)) throw words.unexpected("\"" + keyword + "\"");
        words.next();
    }
}
