package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Reads the polygons of Wavefront OBJ, with the common extension of a color after a vertex. */
final class ObjReader {
    private static final int MOST_NAMED_MATERIALS = 10;

    private final Source source;
    private final RawModel raw;
    private final Tokenizer words;
    private final double[] numbers = new double[4];
    private final Map<String, Integer> materialIndices = new LinkedHashMap<>();
    private final Set<String> libraries = new LinkedHashSet<>();
    private final IntList corners = new IntList();
    /** A face may name what comes later in the file, so the highest indices are checked at the end. */
    private final Highest[] highest;

    private int material = RawModel.NONE;
    private int skipped;

    private static final class Highest {
        final PointBuffer list;
        final String noun;
        long index;
        long line;

        Highest(PointBuffer list, String noun) {
            this.list = list;
            this.noun = noun;
        }

        String problem(long named) {
            return "a face names " + noun + " " + named + ", but there are " + list.size() + ", counted from 1";
        }
    }

    ObjReader(Source source, RawModel raw) throws FileFormatException {
        source.refuseUnless("an OBJ mesh");
        this.source = source;
        this.raw = raw;
        words = new Tokenizer(source, true);
        highest = new Highest[] {
            new Highest(raw.positions, "vertex"),
            new Highest(raw.uv, "texture coordinate"),
            new Highest(raw.normals, "normal")
        };
    }

    void read() throws IOException {
        while (words.next()) {
            if (words.is("v")) readVertex();
            else if (words.is("vt")) raw.uv.add(words.numberOnLine(), words.nextOnLine() ? words.number() : 0, 0);
            else if (words.is("vn")) raw.normals.add(words.numberOnLine(), words.numberOnLine(), words.numberOnLine());
            else if (words.is("f") || words.is("fo")) readFace();
            else if (words.is("usemtl"))
                material = materialIndices.computeIfAbsent(words.restOfLine(), name -> materialIndices.size());
            else if (words.is("mtllib")) libraries.add(words.restOfLine());
            else if (words.is("l") || words.is("curv") || words.is("surf")) skipped++;
            else if (words.is("facet")) throw words.broken("this is an STL mesh, not an OBJ mesh");
            words.skipLine();
        }
        checkIndices();
        raw.warnOfSkipped(skipped, "lines, curves and faces of fewer than 3 corners");
        Map<String, Material> defined = MtlReader.read(raw, libraries);
        // A library that cannot be read has had its own warning, and Blender writes two names for no material.
        materialIndices.keySet().stream()
                .filter(name -> !defined.containsKey(name)
                        && (libraries.isEmpty() || !defined.isEmpty())
                        && !name.matches("|None|\\(null\\)"))
                .limit(MOST_NAMED_MATERIALS)
                .forEach(name -> source.warn("the material " + Source.quoted(name)
                        + " is not defined, so its faces have the default color"));
        materialIndices
                .keySet()
                .forEach(name -> raw.materials.add(defined.getOrDefault(name, new Material(name, null, null))));
    }

    private void checkIndices() throws FileFormatException {
        for (Highest named : highest) {
            if (named.index <= named.list.size()) continue;
            // Some writers name normals or uv and write none at all.
            if (named.list == raw.positions || named.list.size() > 0)
                throw source.broken(named.line, named.problem(named.index));
            source.warn("line " + named.line + ": " + named.problem(named.index));
            (named.list == raw.uv ? raw.cornerUv : raw.cornerNormals).clear();
        }
    }

    private void readVertex() throws IOException {
        raw.positions.add(words.numberOnLine(), words.numberOnLine(), words.numberOnLine());
        int count = words.numbersOnLine(numbers);
        if (count < 3) return;
        double full = Math.max(numbers[0], Math.max(numbers[1], numbers[2])) >= 2 ? 255 : 1;
        raw.colorLastPosition(RawModel.rgba(numbers[0] / full, numbers[1] / full, numbers[2] / full, 1));
    }

    private void readFace() throws IOException {
        corners.clear();
        while (words.nextOnLine()) {
            for (int part = 0, from = 0; part < 3; part++) {
                int to = words.find('/', from);
                corners.add(part > 0 && from >= to ? RawModel.NONE : resolve(words.whole(from, to), highest[part]));
                from = to + 1;
            }
        }
        if (corners.size() < 9) {
            if (words.hasEnded()) throw words.unexpected("3 corners");
            skipped++;
            return;
        }
        for (int i = 0; i < corners.size(); i += 3) raw.corner(corners.get(i), corners.get(i + 1), corners.get(i + 2));
        raw.endFace(material);
    }

    private int resolve(long named, Highest of) throws FileFormatException {
        if (named == 0 && of.list != raw.positions) return RawModel.NONE;
        long index = named < 0 ? of.list.size() + named : named - 1;
        if (index < 0 || index >= Integer.MAX_VALUE) throw words.broken(of.problem(named));
        if (named > of.index) {
            of.index = named;
            of.line = words.line();
        }
        return (int) index;
    }
}
