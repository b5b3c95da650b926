package dev.plotwire.internal.interaction;

import dev.plotwire.attributes.Element;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out one viewer's tooltip, by running the inspector functions of the plots under the pointer. A recipe is asked
 * before its parts.
 */
public final class Inspection {
    private static final int MOST_LENGTH = 10_000;

    private final Viewer viewer;
    private List<PointerEvent> current = List.of();
    private Scene.@Nullable InspectorReply reply;

    /**
     * What the data say of an element, which is worked out before the event waits its turn.
     *
     * @param described each plot's own text
     * @param usual what to say if no plot has one
     */
    record Texts(Map<Element<?>, Supplier<Optional<String>>> described, Optional<String> usual) {}

    Inspection(Viewer viewer) {
        this.viewer = viewer;
    }

    Scene.@Nullable InspectorReply reply() {
        return reply;
    }

    static Texts textsOf(List<Events.Target> targets, Optional<String> usual) {
        Map<Element<?>, Supplier<Optional<String>>> described = new HashMap<>();
        for (Events.Target target : targets)
            described.put(
                    target.source(), Failures.deferred(() -> described((Plot<?>) target.source(), target.index())));
        return new Texts(described, usual);
    }

    /** Takes the targets from the innermost plot outward. */
    void moveTo(ClientMessage.Spot spot, List<Events.Target> targets, ClientMessage.Held held, Texts texts) {
        List<PointerEvent> outermostFirst = new ArrayList<>();
        for (Events.Target target : targets) outermostFirst.add(0, new Events.Pointer(viewer, target, held));
        // A view-only viewer gets labels, and sets off nothing else.
        replace(viewer.isViewOnly() ? List.of() : outermostFirst);
        if (targets.isEmpty()) return;
        // It stands if a function throws.
        reply = new Scene.InspectorReply(spot.layer(), spot.index(), texts.usual.orElse(null));
        for (PointerEvent event : outermostFirst) {
            Plot<?> plot = (Plot<?>) event.source();
            boolean handled = !viewer.isViewOnly()
                    && plot.inspectorHover
                            .get()
                            .filter(hover -> hover.test(event))
                            .isPresent();
            Optional<String> text = Optional.of("");
            if (!handled)
                text = plot.inspectorLabel
                        .get()
                        .map(label -> label.apply(event))
                        .map(CharSequence::toString);
            text = text.or(texts.described.getOrDefault(plot, Optional::empty));
            if (text.isEmpty()) continue;
            String whole = text.get();
            reply = new Scene.InspectorReply(
                    spot.layer(), spot.index(), whole.substring(0, Math.min(MOST_LENGTH, whole.length())));
            return;
        }
    }

    void clear() {
        replace(List.of());
    }

    private static Optional<String> described(Plot<?> plot, int index) {
        try {
            return PlotAccess.INTERNALS
                    .of(plot)
                    .description()
                    .map(textOf -> (plot.label.get() + "\n" + textOf.apply(index)).strip());
        } catch (IndexOutOfBoundsException dataHaveShrunk) {
            return Optional.empty();
        }
    }

    private void replace(List<PointerEvent> now) {
        List<PointerEvent> before = current;
        current = now;
        reply = null;
        for (PointerEvent old : before) {
            if (now.stream().anyMatch(event -> event.source().equals(old.source()))) continue;
            Failures.guard(() -> ((Plot<?>) old.source()).inspectorClear.get().ifPresent(clear -> clear.accept(old)));
        }
    }
}
