package dev.plotwire.export.internal.video;

import dev.plotwire.export.internal.raster.Bitmap;
import java.io.Closeable;
import java.io.IOException;

/** Encodes frames of one size into a video file. Closing it without {@link #finish} abandons the file. */
interface Encoder extends Closeable {
    void add(Bitmap frame) throws IOException;

    void finish() throws IOException;
}
