package dev.plotwire.server.internal.pages;

import dev.plotwire.export.internal.saving.Thinning;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.TextRun.RunStyle;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.Rewriting;
import dev.plotwire.text.internal.Face;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes scenes fit to be kept in a file: nothing in them waits for a program, and equal arrays are one object. */
public final class SceneFreezer {
    private final Map<String, ChunkedArray> arrays = new HashMap<>();
    private final Map<Object, String> keys = new HashMap<>();
    private final Set<Face> faces = EnumSet.of(Face.REGULAR, Face.BOLD);
    private long bytes;

    /** A key is renamed too, since its own differs from run to run. */
    public <T> T of(T value) {
        return Rewriting.of(value, (name, part) -> {
            if (part instanceof RunStyle style)
                faces.addAll(List.of(Face.of(false, style.italic()), Face.of(true, style.italic())));
            if (part instanceof ChunkedArray array)
                return arrays.computeIfAbsent(digest(array), fresh -> {
                    bytes += Thinning.bytesOf(array);
                    return array;
                });
            if (name.equals("viewKey") || name.equals("cameraKey"))
                return keys.computeIfAbsent(part, fresh -> "k" + keys.size());
            // The page answers the inspector by itself.
            if (name.equals("events") && part instanceof List<?> kinds)
                return kinds.contains(EventKind.INSPECT) ? List.of(EventKind.INSPECT) : List.of();
            return part instanceof WidgetNode
                    ? Rewriting.of(part, (field, own) -> field.equals("enabled") ? false : own)
                    : part;
        });
    }

    /** Returns the bytes of the distinct arrays so far. */
    public long bytes() {
        return bytes;
    }

    Set<Face> faces() {
        return faces;
    }

    /** Returns a name for a protocol value's content. */
    public static String digest(Object value) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Frame.of(value).parts().forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
