package dev.plotwire.export.internal;

import dev.plotwire.export.SaveOptions;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.layout.Block;
import dev.plotwire.protocol.scene.Dimensions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of a {@code SaveOptions}. Each instance is changed only while its options are being built. */
public final class ExportSettings {
    public static final Accessor<SaveOptions, ExportSettings> OF_OPTIONS = new Accessor<>();

    public @Nullable Dimensions size;
    public double pixelScale = 1;
    public double embeddedScale = 3;
    public boolean isTransparent;
    public List<Block<?>> only = List.of();
    public List<Path> fonts = List.of();
    public long htmlBytes = 32_000_000;

    public ExportSettings copy() {
        var copy = new ExportSettings();
        copy.size = size;
        copy.pixelScale = pixelScale;
        copy.embeddedScale = embeddedScale;
        copy.isTransparent = isTransparent;
        copy.only = only;
        copy.fonts = fonts;
        copy.htmlBytes = htmlBytes;
        return copy;
    }
}
