package dev.plotwire.gallery.internal;

import dev.plotwire.gallery.examples.internal.Example;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** An example under its name in the gallery. */
public record Exhibit(String name, Supplier<Example> factory) {
    private static final Pattern SUMMARY = Pattern.compile("/\\*\\*(.*?\\.)\\s", Pattern.DOTALL);

    /** Returns a fresh instance of the example. */
    public Example create() {
        return factory.get();
    }

    /** Returns the example's Java file. */
    public String source() {
        Class<?> type = create().getClass();
        try (InputStream in = Objects.requireNonNull(type.getResourceAsStream(type.getSimpleName() + ".java"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the first sentence of the example's Javadoc. */
    public String summary() {
        return SUMMARY.matcher(source())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .replaceAll("\\s*\\n\\s*\\*", "")
                .strip();
    }
}
