package dev.plotwire.server.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.server.internal.pages.Assets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Loads what the first viewer needs, on the core that is idle while Jetty starts. */
final class WarmUp {
    private static @Nullable Future<?> running;

    private WarmUp() {}

    static synchronized Future<?> once(Executor executor) {
        if (running == null) running = CompletableFuture.runAsync(WarmUp::run, executor);
        return running;
    }

    private static void run() {
        MessageDecoder.decode("{\"kind\":\"Resized\",\"window\":{\"width\":1,\"height\":1},\"pixelRatio\":1}", 2);
        double[] values = {1, 2};
        var model = new FigureReader(Figure.of(new Scatter(values, values))).model();
        var unused = SceneDiff.between(null, model.get().sceneFor(Viewport.of(900, 640)))
                .map(Frame::of);
        try {
            Assets.BUNDLED.compress();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
