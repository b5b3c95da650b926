package dev.plotwire.server.internal.pages;

import dev.plotwire.text.internal.Face;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The static files of pages: the client, its fonts and the style sheet. Their URL has a hash, so they cache forever.
 */
public final class Assets {
    public static final String ROOT = "_plotwire";
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    /** A bundle that {@code bin/dev-client} keeps rewriting, which is served in the place of ours. */
    public static final @Nullable String WATCHED_CLIENT = System.getProperty("plotwire.client");

    public static final Assets BUNDLED = new Assets();

    /** One file. */
    public static final class Asset {
        public final String contentType;
        public final byte[] plain;
        private byte @Nullable [] gzipped;

        private Asset(String contentType, byte[] plain) {
            this.contentType = contentType;
            this.plain = plain;
        }

        public synchronized byte[] gzipped() throws IOException {
            if (gzipped == null) {
                var bytes = new ByteArrayOutputStream();
                try (var gzip = new GZIPOutputStream(bytes)) {
                    gzip.write(plain);
                }
                gzipped = bytes.toByteArray();
            }
            return gzipped;
        }
    }

    private final Map<String, Asset> files = new TreeMap<>();
    public final String version;

    private Assets() {
        files.put("plotwire.js", new Asset(SCRIPT, resource("dev/plotwire/client/plotwire.js")));
        files.put(
                "plotwire.d.ts", new Asset("text/plain; charset=utf-8", resource("dev/plotwire/client/plotwire.d.ts")));
        files.put("page.css", new Asset("text/css; charset=utf-8", resource("dev/plotwire/server/internal/page.css")));
        for (Face face : Face.values()) files.put(face.fileName(), new Asset("font/ttf", face.file()));
        version = hash(files.values().stream().map(asset -> ByteBuffer.wrap(asset.plain)), 8);
    }

    /** Returns the first bytes of a SHA-256 hash, in hexadecimal. */
    static String hash(Stream<ByteBuffer> content, int bytes) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            content.forEachOrdered(digest::update);
            return HexFormat.of().formatHex(digest.digest(), 0, bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a hash of this release's client and fonts. */
    public static String version() {
        return BUNDLED.version;
    }

    /** Returns one of the client's scripts, fit to stand inside a script element. */
    public static String inline(String name) {
        return new String(resource("dev/plotwire/client/" + name), StandardCharsets.UTF_8)
                .replace("</script", "<\\/script")
                .replace("<!--", "\\x3C!--");
    }

    public void compress() throws IOException {
        for (Asset asset : files.values()) asset.gzipped();
    }

    /** Returns a file's address, relative to any page. */
    String href(String name) {
        return ROOT + "/" + version + "/" + name;
    }

    public Optional<Asset> find(String requestedVersion, String name) throws IOException {
        if (WATCHED_CLIENT != null && name.equals("plotwire.js"))
            return Optional.of(new Asset(SCRIPT, Files.readAllBytes(Path.of(WATCHED_CLIENT))));
        return version.equals(requestedVersion) ? Optional.ofNullable(files.get(name)) : Optional.empty();
    }

    /** Through the class loader, since on the module path a class finds only the files of its own jar. */
    private static byte[] resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(Assets.class.getClassLoader().getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
