package dev.plotwire.export;

import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.layout.Block;
import dev.plotwire.protocol.scene.Dimensions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** How a figure is saved. It is immutable: each method returns a changed copy. */
public final class SaveOptions {
    private static final SaveOptions DEFAULTS = new SaveOptions(new ExportSettings());

    static {
        ExportSettings.OF_OPTIONS.install(options -> options.settings);
    }

    private final ExportSettings settings;

    private SaveOptions(ExportSettings settings) {
        this.settings = settings;
    }

    /** Returns the defaults. */
    public static SaveOptions defaults() {
        return DEFAULTS;
    }

    /** Lays the figure out at a size in pixels. Default: the figure's own, or else 900 x 640. */
    public SaveOptions size(double width, double height) {
        return with(copy -> copy.size = new Dimensions(positive("width", width), positive("height", height)));
    }

    /** Sets a PNG's or a video's pixels per pixel of the figure. A side may have up to 16,384. Default: 1. */
    public SaveOptions pixelScale(double scale) {
        return with(copy -> copy.pixelScale = positive("pixelScale", scale));
    }

    /**
     * Sets the same for what an SVG or a PDF holds as pictures: 3D plots, gradients and very dense layers. Default: 3,
     * or 288 dpi.
     */
    public SaveOptions embeddedScale(double scale) {
        return with(copy -> copy.embeddedScale = positive("embeddedScale", scale));
    }

    /** Sets whether the figure's background is left out. Default: false. */
    public SaveOptions transparent(boolean isTransparent) {
        return with(copy -> copy.isTransparent = isTransparent);
    }

    /** Saves only some blocks or nested grids, cut out with their labels. Default: the whole figure. */
    public SaveOptions only(Block<?>... blocks) {
        return with(copy -> copy.only = List.of(blocks));
    }

    /**
     * Adds a TrueType or OpenType file for characters that the bundled font lacks. It is tried before the system's
     * fonts.
     */
    public SaveOptions font(Path file) {
        return with(copy ->
                copy.fonts = Stream.concat(copy.fonts.stream(), Stream.of(file)).toList());
    }

    /**
     * Sets the bytes of data that an HTML page holds in full. Beyond that, the largest plots are thinned out. The texts
     * of tooltips may take half as much again. Default: 32 million.
     */
    public SaveOptions maxHtmlBytes(long bytes) {
        return with(copy -> copy.htmlBytes = (long) positive("maxHtmlBytes", (double) bytes));
    }

    private SaveOptions with(Consumer<ExportSettings> change) {
        ExportSettings copy = settings.copy();
        change.accept(copy);
        return new SaveOptions(copy);
    }

    private static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException("SaveOptions." + name + " cannot be " + value + ". Pass a number above 0.");
    }
}
