package dev.plotwire.scenes.internal;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.internal.TickFinding;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A ruler with the user's own tick functions. It remembers its last answer, since most layouts repeat the question. */
final class RulerModel {
    private record Answer(Interval limits, Ruler ruler, List<Tick> ticks) {}

    final Ruler ruler;
    private final Hatch.TickSource ticks;
    private final Hatch.LabelSource labels;
    private volatile @Nullable Answer last;

    RulerModel(Ruler ruler, Hatch.TickSource ticks, Hatch.LabelSource labels) {
        this.ruler = ruler;
        this.ticks = ticks;
        this.labels = labels;
    }

    /** Returns the ruler for a viewer at rest at these limits. */
    Ruler at(Interval limits) {
        return ticks.atRest() == null && labels.atRest() == null ? ruler : answer(limits).ruler;
    }

    /** Returns the room that the ruler takes beside a level or an upright edge. */
    double room(Interval limits, boolean level) {
        double room = TextMetrics.room(ruler.label());
        Ruler.TickMarks marks = ruler.marks();
        Ruler.TickLabels style = ruler.tickLabels();
        if (marks != null) room += marks.length() * (1 - marks.inward());
        if (style == null) return room;
        double turn = level ? style.rotation() : style.rotation() + Math.PI / 2;
        double reach = 0;
        for (Tick tick : answer(limits).ticks) {
            List<TextRun> context = tick.context() == null ? List.of() : TextRun.plain("\n" + tick.context());
            Dimensions size = TextMetrics.measure(
                    Stream.concat(tick.label().stream(), context.stream()).toList(), style.style());
            reach = Math.max(
                    reach,
                    style.pad() + size.width() * Math.abs(Math.sin(turn)) + size.height() * Math.abs(Math.cos(turn)));
        }
        return room + reach;
    }

    private Answer answer(Interval limits) {
        Answer known = last;
        if (known != null && known.limits.equals(limits)) return known;
        Function<Interval, TickFinder> ownTicks = ticks.atRest();
        DoubleFunction<List<TextRun>> ownLabels = labels.atRest();
        Ruler.TickRule rule = ruler.ticks();
        List<Tick> found = TickFinding.find(
                ownTicks != null ? ownTicks.apply(limits) : rule.finder(), rule.pattern(), ruler.scale(), limits);
        if (ownLabels != null)
            found = found.stream()
                    .map(tick -> new Tick(tick.value(), ownLabels.apply(tick.value()), null))
                    .toList();
        known = new Answer(
                limits,
                ruler.with(new Ruler.TickRule(rule.finder(), rule.pattern(), new Ruler.RestTicks(limits, found))),
                found);
        last = known;
        return known;
    }
}
