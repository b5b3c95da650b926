package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import java.util.List;
import java.util.stream.Stream;

/** Reads a figure as a viewer would get it. */
abstract class SceneOfOneAxis {
    final Figure figure = new Figure();
    final FigureReader reader = new FigureReader(figure);

    static double[] of(double... values) {
        return values;
    }

    FigureModel model() {
        return reader.model().get();
    }

    Scene scene() {
        return model().sceneFor(Viewport.of(600, 450));
    }

    /** Returns them in the order of drawing. */
    List<LayerNode> layers() {
        Scene scene = scene();
        return scene.blocks().values().stream()
                .flatMap(
                        node -> node instanceof BlockNode.AxisNode axis ? axis.body().plots().stream() : Stream.empty())
                .map(scene.layers()::get)
                .toList();
    }

    BlockNode.FlatAxisNode flat() {
        return (BlockNode.FlatAxisNode) scene().blocks().values().iterator().next();
    }

    /** Returns the size of the frame that a change makes. */
    long bytesOf(Runnable change) {
        Scene before = scene();
        change.run();
        return Frame.of(SceneDiff.between(before, scene()).orElseThrow()).size();
    }

    void assertRefused(String message, Runnable call) {
        Scene before = scene();
        assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThat(scene()).isEqualTo(before);
    }
}
