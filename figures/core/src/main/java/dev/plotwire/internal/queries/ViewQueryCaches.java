package dev.plotwire.internal.queries;

import dev.plotwire.internal.scene.FigureModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The caches of one figure's plots, by their layers' ids. They outlive its models. */
public final class ViewQueryCaches {
    private final Map<String, ViewQueryCache> byLayer = new ConcurrentHashMap<>();
    private final SourceThreads threads = new SourceThreads();

    /** Returns the figure's caches, without those of plots that this model no longer has. */
    static ViewQueryCaches of(FigureModel model) {
        var caches =
                (ViewQueryCaches) model.shared().computeIfAbsent(ViewQueryCaches.class, type -> new ViewQueryCaches());
        caches.byLayer.keySet().removeIf(id -> !model.blocks().layers().reduced.containsKey(id));
        return caches;
    }

    ViewQueryCache of(String layer) {
        return byLayer.computeIfAbsent(layer, fresh -> new ViewQueryCache(threads));
    }
}
