package dev.plotwire.scenes.internal;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.internal.TickFinding;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The room that a ruler takes beside its axis. It remembers its last answer, since most layouts repeat the question.
 */
final class RulerRoom {
    private record Answer(Interval limits, double room) {}

    private final Ruler ruler;
    private final ToDoubleFunction<Dimensions> outward;
    private volatile @Nullable Answer last;

    /** Takes the ruler, and which of a label's sizes points away from the axis. */
    RulerRoom(Ruler ruler, ToDoubleFunction<Dimensions> outward) {
        this.ruler = ruler;
        this.outward = outward;
    }

    double at(Interval limits) {
        Answer answer = last;
        if (answer == null || !answer.limits.equals(limits)) {
            answer = new Answer(limits, measure(limits));
            last = answer;
        }
        return answer.room;
    }

    private double measure(Interval limits) {
        double room = TextMetrics.room(ruler.label());
        Ruler.TickMarks marks = ruler.marks();
        Ruler.TickLabels labels = ruler.tickLabels();
        if (marks != null) room += marks.length();
        if (labels == null) return room;
        return room
                + TickFinding.find(ruler.ticks(), limits).stream()
                        .mapToDouble(tick ->
                                labels.pad() + outward.applyAsDouble(TextMetrics.measure(tick.label(), labels.style())))
                        .max()
                        .orElse(0);
    }
}
