package dev.plotwire.baking;

import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.export.internal.Shot;
import dev.plotwire.figures.Figure;
import dev.plotwire.fonts.internal.Fonts;
import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.BlockNode.BoxAxisNode;
import dev.plotwire.protocol.scene.BlockNode.FlatAxisNode;
import dev.plotwire.protocol.scene.BlockNode.PolarAxisNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.saving.internal.Progress;
import dev.plotwire.saving.internal.Still;
import dev.plotwire.scenes.internal.FigureModel;
import dev.plotwire.scenes.internal.FigureReader;
import dev.plotwire.signals.Signal;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Takes a figure through every combination of its parameters. Closing it puts them and the limits back. */
final class Sweep implements AutoCloseable {
    final List<Parameter<?>> parameters;
    final FigureReader reader;
    final Shot shot;
    final Fonts fonts;
    final int states;
    /** The state that is nearest to how the figure was. */
    final int start;

    private final Deque<Runnable> undo = new ArrayDeque<>();

    /** What is done in each state. */
    interface Visit {
        void accept(int state) throws IOException;
    }

    Sweep(Figure figure, List<Parameter<?>> parameters, int states, Shot shot) throws IOException {
        this.parameters = parameters;
        this.states = states;
        this.shot = shot;
        reader = new FigureReader(figure);
        fonts = new Fonts(shot.fonts);
        start = IntStream.range(0, parameters.size())
                .map(i -> parameters.get(i).current() * strideOf(i))
                .sum();
        parameters.forEach(parameter -> undo.push(parameter.remember().get()));
    }

    int indexOf(int parameter, int state) {
        return state / strideOf(parameter) % parameters.get(parameter).values().size();
    }

    void enter(int state) {
        Signal.batch(() -> {
            for (int i = 0; i < parameters.size(); i++) parameters.get(i).choose(indexOf(i, state));
        });
    }

    void visitAll(String task, Visit visit) throws IOException {
        try (var progress = new Progress(task, states)) {
            for (int state = 0; state < states; state++) {
                enter(state);
                visit.accept(state);
                progress.step();
            }
        }
    }

    /** Sets all limits that are automatic to what covers every state. */
    void steadyLimits() throws IOException {
        Map<RangeAttr<?>, Interval> widest = new LinkedHashMap<>();
        visitAll("Finding limits", state -> {
            FigureModel model = reader.model().get();
            Scene scene = Still.layoutOf(model, shot);
            for (String id : scene.order()) {
                model.axis(id)
                        .ifPresent(axis -> limitsOf(
                                        axis,
                                        Objects.requireNonNull(scene.blocks().get(id)))
                                .forEach((attribute, ruler) -> widest.merge(
                                        attribute,
                                        ruler.limits(),
                                        (a, b) -> new Interval(
                                                Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))));
            }
        });
        Signal.batch(() -> widest.forEach((attribute, limits) -> {
            Range asked = attribute.get();
            if (attribute.isBound() || !Double.isNaN(asked.from() + asked.to())) return;
            undo.push(attribute.isSet() ? () -> attribute.set(asked) : attribute::reset);
            attribute.set(limits.low(), limits.high());
        }));
    }

    @Override
    public void close() {
        Signal.batch(() -> undo.forEach(Runnable::run));
    }

    private int strideOf(int parameter) {
        return parameters.stream()
                .limit(parameter)
                .mapToInt(each -> each.values().size())
                .reduce(1, (a, b) -> a * b);
    }

    private static Map<RangeAttr<?>, Ruler> limitsOf(AxisBlock<?> axis, BlockNode node) {
        if (axis instanceof Axis flat && node instanceof FlatAxisNode own)
            return Map.of(flat.xLimits, own.x(), flat.yLimits, own.y());
        if (axis instanceof Axis3 box && node instanceof BoxAxisNode own)
            return Map.of(box.xLimits, own.x(), box.yLimits, own.y(), box.zLimits, own.z());
        return axis instanceof PolarAxis polar && node instanceof PolarAxisNode own
                ? Map.of(polar.rLimits, own.r())
                : Map.of();
    }
}
