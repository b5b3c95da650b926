package dev.plotwire.internal.scene.blocks;

import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.internal.TickAccess;
import dev.plotwire.ticks.internal.TickFinding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One direction's ticks and labels, with the user's own tick functions. It caches the ticks for the last limits, which
 * most layouts ask for again.
 */
public final class RulerModel {
    private record Answer(Interval limits, Ruler ruler, List<Tick> ticks) {}

    public final Ruler ruler;
    private final TickAccess.TickSource ticks;
    private final TickAccess.LabelSource labels;
    private volatile @Nullable Answer last;

    RulerModel(Ruler ruler, TickAccess.TickSource ticks, TickAccess.LabelSource labels) {
        this.ruler = ruler;
        this.ticks = ticks;
        this.labels = labels;
    }

    RulerModel over(Interval limits) {
        return new RulerModel(ruler.over(limits, ruler.scale(), ruler.minor()), ticks, labels);
    }

    /** Takes limits by the rulers' keys. Those of a linked axis may not suit this one's scale. */
    public RulerModel widened(Map<String, Interval> limits) {
        Interval own = limits.get(ruler.viewKey());
        return own == null
                        || !Double.isFinite(Scales.forward(ruler.scale(), own).span())
                ? this
                : over(own);
    }

    /** Returns the ticks in view if they have names, as categories do, which cannot be told from their neighbors'. */
    public List<Tick> namedTicks(Interval limits) {
        boolean isNamed = ruler.ticks().finder() instanceof TickFinder.GivenFinder given
                && !given.labels().isEmpty()
                && ruler.ticks().pattern() == null;
        return isNamed && ruler.tickLabels() != null && ticks.atRest() == null && labels.atRest() == null
                ? answer(limits).ticks
                : List.of();
    }

    /** Returns this ruler of {@link #namedTicks} with all its names rewritten, and turned. */
    public RulerModel renamed(UnaryOperator<List<List<TextRun>>> rewrite, double rotation) {
        var given = (TickFinder.GivenFinder) ruler.ticks().finder();
        Ruler.TickLabels style = Objects.requireNonNull(ruler.tickLabels());
        var rule = new Ruler.TickRule(
                new TickFinder.GivenFinder(given.values(), rewrite.apply(given.labels())), null, null);
        return new RulerModel(
                ruler.with(rule).with(new Ruler.TickLabels(style.style(), style.pad(), rotation)), ticks, labels);
    }

    /** Returns this ruler with its label rewritten, or itself if that changes nothing. */
    public RulerModel captioned(UnaryOperator<Caption> rewrite) {
        Caption other = rewrite.apply(ruler.label());
        return other.equals(ruler.label()) ? this : new RulerModel(ruler.with(other), ticks, labels);
    }

    /** Returns an even ruler from 0 to 1 that has just some ticks. */
    RulerModel labeled(List<Tick> given) {
        var finder = new TickFinder.GivenFinder(
                given.stream().map(Tick::value).toList(),
                given.stream().map(Tick::label).toList());
        return new RulerModel(
                ruler.over(new Interval(0, 1), new ScaleRule.LinearScale(), null)
                        .with(new Ruler.TickRule(finder, null, null)),
                new TickAccess.TickSource(finder, null),
                new TickAccess.LabelSource(null, null));
    }

    /** Returns the user's ticks, or else those at some values, with the user's labels. */
    List<Tick> ticksOr(Supplier<List<Double>> usual) {
        if (ticks.atRest() != null || !(ticks.finder() instanceof TickFinder.AutomaticFinder))
            return answer(ruler.limits()).ticks;
        var finder = new TickFinder.GivenFinder(usual.get(), List.of());
        Ruler given = ruler.with(new Ruler.TickRule(finder, ruler.ticks().pattern(), null));
        return new RulerModel(given, ticks, labels).answer(ruler.limits()).ticks;
    }

    /** Returns the ruler for a viewer at rest at these limits. */
    public Ruler at(Interval limits) {
        return ticks.atRest() == null && labels.atRest() == null ? ruler : answer(limits).ruler;
    }

    /** Returns the room that the ruler takes beside a level or an upright edge. */
    public double room(Interval limits, boolean level) {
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
        var atRest = new Ruler.TickRule(rule.finder(), rule.pattern(), new Ruler.RestTicks(limits, found));
        known = new Answer(limits, ruler.with(atRest), found);
        last = known;
        return known;
    }
}
