package dev.plotwire.cli.internal;

import dev.plotwire.export.SaveOptions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that write pictures. */
final class PictureOptions {
    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The size in pixels. Default: the figure's own, or 900x640.")
    private @Nullable String size;

    @Option(names = "--scale", paramLabel = "N", description = "A PNG's pixels per pixel of the figure. Default: 1.")
    private double scale = 1;

    @Option(names = "--transparent", description = "Leaves out the background.")
    private boolean isTransparent;

    SaveOptions options() {
        SaveOptions options = SaveOptions.defaults().pixelScale(scale).transparent(isTransparent);
        if (size == null) return options;
        Matcher sides = Pattern.compile("(\\d{1,9})[x,](\\d{1,9})").matcher(size);
        if (!sides.matches())
            throw new IllegalArgumentException("\"" + size + "\" is not a size. Pass one like 900x640.");
        return options.size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }
}
