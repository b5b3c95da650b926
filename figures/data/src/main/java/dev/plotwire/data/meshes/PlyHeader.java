package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header of a PLY file: its format, its elements and their properties. */
final class PlyHeader {
    private static final int MOST_BYTES = 1 << 20;

    /** A list has the type of its length too. */
    record Property(String name, Scalar type, @Nullable Scalar lengthType) {}

    record Element(String name, long count, List<Property> properties) {
        /** Returns the index of the first property with one of these names, or -1. */
        int find(boolean isList, String... names) {
            return IntStream.range(0, properties.size())
                    .filter(i -> (properties.get(i).lengthType != null) == isList
                            && List.of(names).contains(properties.get(i).name))
                    .findFirst()
                    .orElse(-1);
        }
    }

    final List<Element> elements = new ArrayList<>();
    final List<String> textures = new ArrayList<>();
    /** Absent for text. */
    @Nullable
    ByteOrder order;

    int lines;
    private final Source source;
    private int bytes;
    private char lineBreak = '\n';

    PlyHeader(Source source) throws IOException {
        this.source = source;
        String first = nextLine();
        if (!first.replace("\ufeff", "").equalsIgnoreCase("ply"))
            throw source.broken(1, "expected \"ply\", but found " + Source.quoted(first));
        boolean hasFormat = false;
        for (String line = nextLine(); !line.equalsIgnoreCase("end_header"); line = nextLine()) {
            List<String> words = List.of(line.toLowerCase(Locale.ROOT).split("\\s+", -1));
            switch (words.get(0)) {
                case "format" -> {
                    readFormat(words, line);
                    hasFormat = true;
                }
                case "element" -> {
                    if (words.size() != 3 || !words.get(2).matches("\\d{1,18}")) throw malformed(line);
                    elements.add(new Element(words.get(1), Long.parseLong(words.get(2)), new ArrayList<>()));
                }
                case "property" -> readProperty(words, line);
                default -> {
                    if (words.size() > 2 && words.get(1).equals("texturefile")) textures.add(line.split("\\s+", 3)[2]);
                }
            }
        }
        if (!hasFormat) throw source.broken(lines, "the header names no format");
        checkCounts(source.size() - bytes);
    }

    private void readFormat(List<String> words, String line) throws FileFormatException {
        order = switch (words.size() > 1 ? words.get(1) : "") {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw malformed(line);
        };
    }

    private void readProperty(List<String> words, String line) throws FileFormatException {
        boolean isList = words.size() > 1 && words.get(1).equals("list");
        if (elements.isEmpty() || words.size() < (isList ? 5 : 3)) throw malformed(line);
        List<Property> properties = elements.get(elements.size() - 1).properties;
        if (isList) properties.add(new Property(words.get(4), type(words.get(3)), type(words.get(2))));
        else properties.add(new Property(words.get(2), type(words.get(1)), null));
    }

    private Scalar type(String name) throws FileFormatException {
        return switch (name) {
            case "char", "int8" -> Scalar.INT8;
            case "uchar", "uint8" -> Scalar.UINT8;
            case "short", "int16" -> Scalar.INT16;
            case "ushort", "uint16" -> Scalar.UINT16;
            case "int", "int32" -> Scalar.INT32;
            case "uint", "uint32" -> Scalar.UINT32;
            case "int64", "uint64" -> Scalar.INT64;
            case "float", "float32" -> Scalar.FLOAT32;
            case "double", "float64" -> Scalar.FLOAT64;
            default -> throw source.broken(lines, "unknown type " + Source.quoted(name));
        };
    }

    private void checkCounts(long available) throws FileFormatException {
        // Text needs no space after its last number.
        double needed = order == null ? -1 : 0;
        for (Element element : elements) {
            needed += (double) element.count
                    * element.properties.stream()
                            .mapToInt(property -> order == null
                                    ? 2
                                    : Objects.requireNonNullElse(property.lengthType, property.type).bytes)
                            .sum();
            if (needed > available)
                throw source.broken("truncated or damaged: the header announces " + element.count + " of element "
                        + Source.quoted(element.name) + ", which the " + available + " bytes after it cannot hold");
        }
    }

    private FileFormatException malformed(String line) {
        return source.broken(lines, "cannot understand " + Source.quoted(line));
    }

    /** The first line shows how lines end, since a binary body may begin with a line feed of its own. */
    private String nextLine() throws IOException {
        InputStream in = source.bytes();
        var line = new ByteArrayOutputStream();
        lines++;
        int c = in.read();
        for (; c >= 0 && c != lineBreak && (lines > 1 || c != '\r') && bytes + line.size() <= MOST_BYTES; c = in.read())
            line.write(c);
        bytes += line.size() + 1;
        if (bytes > MOST_BYTES) throw source.broken(lines, "the header is longer than 1 MB, which is the limit");
        if (c < 0 && line.size() == 0)
            throw source.broken(lines, "expected \"end_header\", but the file ends; it may be truncated");
        if (c == '\r' && lines == 1) {
            in.mark(1);
            if (in.read() == '\n') {
                bytes++;
            } else {
                in.reset();
                lineBreak = '\r';
            }
        }
        return line.toString(StandardCharsets.UTF_8).strip();
    }
}
