package dev.plotwire.server.internal.pages;

import dev.plotwire.export.internal.saving.SceneBudget;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode.AxisBody;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.LayerNode.About;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene.Page;
import dev.plotwire.protocol.scene.TextRun.RunStyle;
import dev.plotwire.protocol.scene.ViewState.ChosenLimits;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.Rewriter;
import dev.plotwire.text.internal.Face;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prepares scenes for a saved page: it disables what needs a running program, and deduplicates arrays. */
public final class SceneFreezer {
    private final Map<String, ChunkedArray> arrays = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final Set<Face> faces = EnumSet.of(Face.REGULAR, Face.BOLD);
    private long bytes;

    private final Rewriter rewriter = new Rewriter()
            .on(ChunkedArray.class, this::shared)
            .on(RunStyle.class, this::noteFaces)
            .on(Ruler.class, ruler -> ruler.withViewKey(stableKey(ruler.viewKey())))
            .on(ChosenLimits.class, chosen -> new ChosenLimits(stableKey(chosen.viewKey()), chosen.limits()))
            .on(AxisBody.class, this::frozen)
            .on(Page.class, SceneFreezer::offline)
            .on(About.class, old -> old.with(offline(old.events())))
            .on(
                    WidgetNode.class,
                    old -> new WidgetNode(old.box(), old.label(), old.labelWidth(), false, old.control()));

    /** Returns a frozen copy of a scene or of another protocol value. */
    public <T> T freeze(T value) {
        return rewriter.rewrite(value);
    }

    private ChunkedArray shared(ChunkedArray array) {
        return arrays.computeIfAbsent(digest(array), fresh -> {
            bytes += SceneBudget.bytesOf(array);
            return array;
        });
    }

    private RunStyle noteFaces(RunStyle style) {
        faces.addAll(List.of(Face.of(false, style.italic()), Face.of(true, style.italic())));
        return style;
    }

    private AxisBody frozen(AxisBody body) {
        return new AxisBody(
                body.plots(),
                body.heading(),
                body.background(),
                body.spine(),
                body.gestures(),
                stableKey(body.cameraKey()),
                body.lighting(),
                offline(body.events()),
                body.valueKinds());
    }

    /** View and camera keys differ from run to run, so they are numbered anew. */
    private String stableKey(String key) {
        return keys.computeIfAbsent(key, fresh -> "k" + keys.size());
    }

    private static Page offline(Page old) {
        return new Page(
                old.title(), old.description(), old.toolbar(), old.inspector(), old.tool(), offline(old.events()));
    }

    /** Keeps only the inspector's event, which a saved page answers by itself. */
    private static List<EventKind> offline(List<EventKind> events) {
        return events.contains(EventKind.INSPECT) ? List.of(EventKind.INSPECT) : List.of();
    }

    /** Returns the bytes of the distinct arrays so far. */
    public long bytes() {
        return bytes;
    }

    Set<Face> faces() {
        return faces;
    }

    /** Returns a hash of a protocol value's content. */
    public static String digest(Object value) {
        return Assets.hash(Frame.of(value).parts().stream(), 16);
    }
}
