package dev.plotwire.data.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Detects a file's type from its first bytes. */
public final class Signatures {
    public static final String PNG = "a PNG image";
    public static final String JPEG = "a JPEG image";
    public static final String PLY = "a PLY mesh";
    public static final String GLB = "a GLB model";
    public static final String JSON = "JSON";
    public static final String PARQUET = "a Parquet file";

    private static final Map<Pattern, String> KINDS = Map.ofEntries(
            kind("\\x89PNG", PNG),
            kind("\\xff\\xd8\\xff", JPEG),
            kind("GIF8[79]a", "a GIF image"),
            kind("RIFF....WEBP", "a WebP image"),
            kind("(?i)ply\\s+(format|comment) ", PLY),
            kind("glTF[\\x01\\x02]", GLB),
            kind("PK\\x03\\x04", "a ZIP archive or an Excel workbook"),
            kind("\\xd0\\xcf\\x11\\xe0", "an old Office file"),
            kind("%PDF-", "a PDF"),
            kind("PAR1\\x15", PARQUET),
            kind("SQLite format 3", "an SQLite database"),
            kind("BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd", "packed in another way than gzip"),
            kind("(?i)\\s*<(!doctype html|html)", "a web page"),
            kind("\\s*<\\?xml", "XML"),
            kind("[\\s\\[]*\\{\\s*\"[^\"]*\"\\s*:", JSON),
            kind("version https://git-lfs", "a Git LFS pointer"));

    private Signatures() {}

    private static Map.Entry<Pattern, String> kind(String start, String name) {
        return Map.entry(Pattern.compile("(?:\\xef\\xbb\\xbf)?(?:" + start + ")", Pattern.DOTALL), name);
    }

    public static Optional<String> of(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return KINDS.entrySet().stream()
                .filter(kind -> kind.getKey().matcher(text).lookingAt())
                .map(Map.Entry::getValue)
                .findAny();
    }
}
