package dev.plotwire.data.meshes;

import dev.plotwire.colors.Pixels;
import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Signatures;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the vertices, faces and triangle strips of PLY, in text or in either byte order. */
final class PlyReader {
    private final Source source;
    private final RawModel raw;
    private final PlyHeader header;
    private final PlyValues values;
    private final long vertexCount;

    /** The row that was read last: its plain values, or where each list starts in {@link #listed}. */
    private double[] row = new double[0];

    private int[] lengths = new int[0];
    private double[] listed = new double[64];
    private boolean hasVertexUv;
    private boolean hasNormals;
    private int skipped;

    PlyReader(Source source, RawModel raw) throws IOException {
        source.refuseUnless(Signatures.PLY);
        this.source = source;
        this.raw = raw;
        header = new PlyHeader(source);
        values = PlyValues.of(source, header);
        vertexCount = header.elements.stream()
                .filter(element -> element.name().equals("vertex"))
                .mapToLong(PlyHeader.Element::count)
                .findFirst()
                .orElse(0);
    }

    void read() throws IOException {
        var referenced = new ReferencedFiles(source);
        for (String name : header.textures) {
            Optional<Pixels> picture = referenced.picture(referenced.folder(), name);
            raw.materials.add(new Material(
                    name, null, picture.map(Material.Texture::repeating).orElse(null)));
        }
        for (PlyHeader.Element element : header.elements) {
            if (element.properties().isEmpty()) continue;
            row = new double[element.properties().size()];
            lengths = new int[row.length];
            switch (element.name()) {
                case "vertex" -> readVertices(element);
                case "face", "tristrips" -> readFaces(element);
                default -> {
                    for (long i = 0; i < element.count(); i++) readRow(element);
                }
            }
        }
        if (raw.positions.size() != vertexCount)
            throw source.broken("the header needs one element \"vertex\", with x and y");
        raw.warnOfSkipped(skipped, "faces of fewer than 3 corners");
    }

    private void readVertices(PlyHeader.Element element) throws IOException {
        int x = element.find(false, "x");
        int y = element.find(false, "y");
        int z = element.find(false, "z");
        if (x < 0 || y < 0) throw source.broken("the vertices have no x and y");
        int nx = element.find(false, "nx", "normal_x");
        int ny = element.find(false, "ny", "normal_y");
        int nz = element.find(false, "nz", "normal_z");
        int u = element.find(false, "s", "u", "texture_u", "texture_s");
        int v = element.find(false, "t", "v", "texture_v", "texture_t");
        hasNormals = nx >= 0 && ny >= 0 && nz >= 0;
        hasVertexUv = u >= 0 && v >= 0;
        IntSupplier color = colorOf(element);
        for (long i = 0; i < element.count(); i++) {
            readRow(element);
            raw.positions.add(row[x], row[y], z < 0 ? 0 : row[z]);
            if (hasNormals) raw.normals.add(row[nx], row[ny], row[nz]);
            if (hasVertexUv) raw.uv.add(row[u], row[v], 0);
            if (color != null) raw.colorLastPosition(color.getAsInt());
        }
        clearUnusedAlpha(raw.positionColors);
    }

    private void readFaces(PlyHeader.Element element) throws IOException {
        int indices = element.find(true, "vertex_indices", "vertex_index");
        if (indices < 0 && element.count() > 0) throw source.broken("the faces have no list \"vertex_indices\"");
        int uv = element.find(true, "texcoord");
        int texture = element.find(false, "texnumber");
        IntSupplier color = colorOf(element);
        for (long i = 0; i < element.count(); i++) {
            readRow(element);
            int first = (int) row[indices];
            int corners = lengths[indices];
            int material = texture < 0 ? 0 : (int) row[texture];
            if (material < 0 || material >= raw.materials.size()) material = RawModel.NONE;
            if (element.name().equals("tristrips")) {
                addStrips(first, first + corners, material);
            } else if (corners < 3) {
                skipped++;
            } else {
                for (int c = 0; c < corners; c++)
                    addCorner(first + c, uv >= 0 && lengths[uv] == 2 * corners ? (int) row[uv] + 2 * c : -1);
                raw.endFace(material);
                if (color != null) raw.colorLastFace(color.getAsInt());
            }
        }
        clearUnusedAlpha(raw.faceColors);
    }

    /** An index of -1 starts a new strip. */
    private void addStrips(int from, int to, int material) throws FileFormatException {
        for (int at = from, start = from; at < to; at++) {
            if (listed[at] == -1) start = at + 1;
            if (at < start + 2) continue;
            int odd = (at - start) % 2;
            addCorner(at - 2 + odd, -1);
            addCorner(at - 1 - odd, -1);
            addCorner(at, -1);
            raw.endFace(material);
        }
    }

    private void addCorner(int indexAt, int uvAt) throws FileFormatException {
        int vertex = (int) listed[indexAt];
        if (!(listed[indexAt] >= 0 && listed[indexAt] < vertexCount))
            throw values.broken("a face names vertex " + (long) listed[indexAt] + ", but there are " + vertexCount
                    + ", counted from 0");
        if (uvAt >= 0) raw.uv.add(listed[uvAt], listed[uvAt + 1], 0);
        raw.corner(
                vertex,
                uvAt >= 0 ? raw.uv.size() - 1 : hasVertexUv ? vertex : RawModel.NONE,
                hasNormals ? vertex : RawModel.NONE);
    }

    private @Nullable IntSupplier colorOf(PlyHeader.Element element) {
        int[] at = Stream.of("red", "green", "blue")
                .mapToInt(name -> element.find(false, name, "diffuse_" + name, name.substring(0, 1)))
                .toArray();
        if (IntStream.of(at).anyMatch(index -> index < 0)) return null;
        int alpha = element.find(false, "alpha", "diffuse_alpha");
        Scalar type = element.properties().get(at[0]).type();
        return () -> {
            // Writers put 0 to 255 into ints and floats too.
            double highest = Math.max(row[at[0]], Math.max(row[at[1]], row[at[2]]));
            double full = type == Scalar.UINT16 || (type.full == 1 && highest < 2) ? type.full : 255;
            return RawModel.rgba(
                    row[at[0]] / full, row[at[1]] / full, row[at[2]] / full, alpha < 0 ? 1 : row[alpha] / full);
        };
    }

    /** Scanners write an alpha of zero throughout, and do not mean it. */
    private static void clearUnusedAlpha(IntList colors) {
        if (IntStream.range(0, colors.size()).anyMatch(i -> (colors.get(i) & 0xff) != 0)) return;
        for (int i = 0; i < colors.size(); i++) colors.set(i, colors.get(i) | 0xff);
    }

    private void readRow(PlyHeader.Element element) throws IOException {
        int used = 0;
        for (int p = 0; p < row.length; p++) {
            PlyHeader.Property property = element.properties().get(p);
            Scalar lengthType = property.lengthType();
            if (lengthType == null) {
                row[p] = values.next(property.type());
                continue;
            }
            double length = values.next(lengthType);
            if (length < 0 || length != (int) length) throw values.broken("a list cannot have a length of " + length);
            row[p] = used;
            lengths[p] = (int) length;
            // Grown as values arrive, so a wrong length allocates nothing.
            for (int i = 0; i < lengths[p]; i++) {
                if (used == listed.length) listed = Arrays.copyOf(listed, 2 * used);
                listed[used++] = values.next(property.type());
            }
        }
    }
}
