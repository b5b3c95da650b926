package dev.plotwire.data.images;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import dev.plotwire.colors.Pixels;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Turns a JPEG upright, according to the orientation in its Exif data. */
final class ExifOrientation {
    private ExifOrientation() {}

    static Pixels upright(Pixels stored, ImageInputStream jpeg) {
        int code = codeOf(jpeg);
        if (code < 2 || code > 8) return stored;
        boolean swapsSides = code >= 5;
        boolean flipsRows = List.of(3, 4, 6, 7).contains(code);
        boolean flipsColumns = List.of(2, 3, 7, 8).contains(code);
        return Pixels.generate(
                swapsSides ? stored.columns() : stored.rows(),
                swapsSides ? stored.rows() : stored.columns(),
                (row, column) -> {
                    int down = swapsSides ? column : row;
                    int across = swapsSides ? row : column;
                    return stored.get(
                            flipsRows ? stored.rows() - 1 - down : down,
                            flipsColumns ? stored.columns() - 1 - across : across);
                });
    }

    private static int codeOf(ImageInputStream jpeg) {
        try {
            List<JPEGSegment> notes = JPEGSegmentUtil.readSegments(jpeg, JPEG.APP1, "Exif");
            if (notes.isEmpty()) return 1;
            InputStream data = notes.get(0).data();
            data.skipNBytes(1);
            Entry entry =
                    new TIFFReader().read(new MemoryCacheImageInputStream(data)).getEntryById(TIFF.TAG_ORIENTATION);
            return entry != null && entry.getValue() instanceof Number code ? code.intValue() : 1;
        } catch (IOException | RuntimeException damagedNotes) {
            return 1;
        }
    }
}
