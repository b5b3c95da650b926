package dev.plotwire.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** What a figure can be saved as. */
public enum FileFormat {
    /** Pixels. */
    PNG,
    /** Shapes and text, with the font inside. */
    SVG,
    /** Likewise, on one page at 96 pixels to the inch. */
    PDF,
    /** One page that needs no network, and can be zoomed, turned and hovered. */
    HTML;

    /** Returns the format that a file's extension names, in any case. */
    public static FileFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        file + ": a figure cannot be saved under this extension. Use .png, .svg, .pdf or .html."));
    }
}
