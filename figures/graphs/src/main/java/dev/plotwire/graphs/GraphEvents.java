package dev.plotwire.graphs;

import dev.plotwire.events.DragEvent;
import dev.plotwire.events.MouseButton;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Point;
import dev.plotwire.plots.Plot;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.Subscription;
import dev.plotwire.viewers.Viewer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns events on a graph's parts into events on its vertices and edges. */
final class GraphEvents {
    private GraphEvents() {}

    /** A part, and the way from its elements to the user's. */
    record Target<K>(Plot<?> part, IntFunction<Optional<K>> keyAt) {
        Optional<K> find(int index) {
            return keyAt.apply(index);
        }
    }

    /** The graph may have shrunk since the viewer saw it. */
    static <K> Optional<K> at(List<K> keys, int index) {
        return index >= 0 && index < keys.size() ? Optional.of(keys.get(index)) : Optional.empty();
    }

    static <K> Subscription clicks(List<Target<K>> targets, BiConsumer<? super K, ? super PointerEvent> listener) {
        return all(targets.stream()
                .map(target -> target.part.onClick(click -> {
                    if (click.button() == MouseButton.LEFT)
                        target.find(click.index()).ifPresent(key -> listener.accept(key, click));
                })));
    }

    /** The key is kept from the start, so that a change of the graph does not swap it. */
    static <K> Subscription drags(List<Target<K>> targets, BiConsumer<? super K, ? super DragEvent> listener) {
        Map<Viewer, K> held = new HashMap<>();
        return all(targets.stream()
                .map(target -> target.part.onDrag(drag -> {
                    if (drag.phase() == DragEvent.Phase.START)
                        target.find(drag.index()).ifPresent(key -> held.put(drag.viewer(), key));
                    K key = drag.phase() == DragEvent.Phase.END ? held.remove(drag.viewer()) : held.get(drag.viewer());
                    if (key != null) listener.accept(key, drag);
                })));
    }

    /** An edge has many points and a head, and moving among those is no leaving. */
    static <K> Subscription hovers(List<Target<K>> targets, BiConsumer<? super K, Boolean> listener) {
        Map<Viewer, K> over = new HashMap<>();
        BiConsumer<Viewer, Optional<K>> moveTo = (viewer, key) -> {
            K before = key.isPresent() ? over.put(viewer, key.get()) : over.remove(viewer);
            if (key.equals(Optional.ofNullable(before))) return;
            if (before != null) listener.accept(before, false);
            key.ifPresent(reached -> listener.accept(reached, true));
        };
        return all(targets.stream()
                .flatMap(target -> Stream.of(
                        target.part.onHoverIn(event -> moveTo.accept(event.viewer(), target.find(event.index()))),
                        target.part.onHoverOut(event -> moveTo.accept(
                                event.viewer(),
                                event.next()
                                        .flatMap(next -> targets.stream()
                                                .filter(each -> each.part.equals(next.source()))
                                                .findAny()
                                                .flatMap(each -> each.find(next.index()))))))));
    }

    /** Returns a listener that moves some nodes by the pointer's travel. */
    static <K, V> BiConsumer<K, DragEvent> moving(GraphPlot<V, ?> plot, Function<K, List<V>> nodesOf) {
        Map<Viewer, Map<V, Point>> starts = new HashMap<>();
        return (key, drag) -> {
            Map<V, Point> from = starts.computeIfAbsent(
                    drag.viewer(),
                    viewer -> nodesOf.apply(key).stream()
                            .distinct()
                            .collect(Collectors.toMap(vertex -> vertex, plot.positions::of)));
            if (drag.phase() == DragEvent.Phase.END) starts.remove(drag.viewer());
            Signal.batch(() -> from.forEach((vertex, start) -> {
                if (plot.graph.get().contains(vertex))
                    plot.positions.put(vertex, start.plus(drag.position().minus(drag.start())));
            }));
        };
    }

    private static Subscription all(Stream<Subscription> subscriptions) {
        List<Subscription> started = subscriptions.toList();
        return () -> started.forEach(Subscription::close);
    }
}
