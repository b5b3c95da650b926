package dev.plotwire.data.images;

import dev.plotwire.colors.Pixels;
import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Signatures;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads pictures, for an {@code Image} plot or a texture. */
public final class ImageFiles {
    /** The extensions of the formats that {@link #read} is made for. */
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

    private static final long MOST_PIXELS = 100_000_000;
    /** Deflate packs at most 1,032 to 1, and a pixel takes at least a bit. JPEG packs less. */
    private static final long MOST_PIXELS_PER_BYTE = 8 * 1032;

    private static final int HEAP_PER_PIXEL = 9;

    private ImageFiles() {}

    /**
     * Reads a PNG or a JPEG of up to 100 million pixels, whatever its name. A photo is turned upright.
     *
     * @throws FileFormatException if the file is no image, is damaged or cut short, or is too large for the heap
     */
    public static Pixels read(Path file) throws IOException {
        try (Source source = Source.open(file, ReadListener.LOGGING)) {
            return read(source);
        }
    }

    /** Does the same for the bytes of a file. The name is for errors. */
    public static Pixels read(byte[] bytes, Path name) throws IOException {
        return read(Source.of(name, new ByteArrayInputStream(bytes), false, ReadListener.LOGGING));
    }

    private static Pixels read(Source source) throws IOException {
        return InputFiles.withinHeap(source.name(), () -> decode(source));
    }

    private static Pixels decode(Source source) throws IOException {
        String kind = Signatures.of(source.start()).orElse("");
        Iterator<ImageReader> readers = ImageIO.getImageReaders(streamOf(source.start()));
        if (kind.equals(Signatures.JPEG)) readers = ImageIO.getImageReadersByFormatName("jpeg");
        if (!readers.hasNext())
            throw source.broken(
                    kind.isEmpty() || kind.equals(Signatures.PNG)
                            ? "this is not a PNG or JPEG image"
                            : "this is " + kind + ", not a PNG or JPEG image");
        byte[] bytes = source.bytes().readAllBytes();
        ImageReader reader = readers.next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((from, warning) -> warnings.add(warning));
        try (ImageInputStream stream = streamOf(bytes)) {
            reader.setInput(stream, false, true);
            checkSize(source, reader.getWidth(0), reader.getHeight(0), bytes.length);
            Pixels pixels = Pixels.of(reader.read(0));
            // The JPEG reader only warns, and fills the rest with gray.
            if (warnings.stream().anyMatch(warning -> warning.matches("(?is).*(truncated|premature end).*")))
                throw new EOFException();
            return kind.equals(Signatures.JPEG) ? ExifOrientation.upright(pixels, streamOf(bytes)) : pixels;
        } catch (FileFormatException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The PNG reader wraps whatever it meets.
            if (e.getCause() instanceof OutOfMemoryError full) throw full;
            throw source.broken("the image is damaged, or cut short at byte " + bytes.length
                    + (e.getMessage() == null ? "" : ": " + Source.quoted(e.getMessage())));
        } finally {
            reader.dispose();
        }
    }

    private static ImageInputStream streamOf(byte[] bytes) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
    }

    private static void checkSize(Source source, int width, int height, int bytes) throws FileFormatException {
        long pixels = (long) width * height;
        String claim = "the header announces " + width + " x " + height + " pixels, ";
        if (pixels > MOST_PIXELS_PER_BYTE * bytes) throw source.broken(claim + "which " + bytes + " bytes cannot hold");
        if (pixels > MOST_PIXELS) throw source.broken(claim + "but the limit is 100 million");
        if (HEAP_PER_PIXEL * pixels > Runtime.getRuntime().maxMemory())
            throw source.broken(
                    claim + "which need a heap of " + ((HEAP_PER_PIXEL * pixels) >> 20) + " MB; raise -Xmx");
    }
}
