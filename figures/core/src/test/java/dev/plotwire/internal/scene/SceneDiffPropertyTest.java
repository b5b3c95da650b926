package dev.plotwire.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Patch;
import dev.plotwire.protocol.wire.Rewriter;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SceneDiffPropertyTest {
    private static final int SEEDS = 30;
    private static final int EDITS = 80;

    /** What a viewer was sent, and what someone who joined at the end was. */
    record Case(List<Patch> frames, Scene lateJoin) {}

    @Test
    void applyingAnyDiffsGivesTheSameSceneAsJoiningLate() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) cases.add(run(seed));

        assertThat(cases.toString()).as("all kinds of patch occur").contains("Splice", "Merge", "Replace");
        TwinCases.write("diffs", cases.subList(0, 10));
    }

    private static Case run(int seed) throws IOException {
        var random = new Random(seed);
        var figure = new Figure();
        var reader = new FigureReader(figure);
        var edits = new RandomEdits(figure, random);
        var replica = new Replica();
        List<Patch> frames = new ArrayList<>();
        Scene sent = null;
        for (int edit = 0; edit < EDITS; edit++) {
            edits.next();
            if (random.nextInt(1 + seed % 5) > 0) continue;
            Viewport viewport = Viewport.of(400 + 300 * random.nextInt(2), 500);
            Scene scene = reader.model()
                    .get()
                    .sceneFor(viewport)
                    .answering(
                            viewport.window(),
                            Scene.Replies.NONE,
                            Scene.Audience.NONE,
                            random.nextInt(9) == 0 ? "failed" : null);
            Optional<Patch> patch = SceneDiff.between(sent, scene);
            if (patch.isPresent()) frames.add(patch.get());
            if (patch.isPresent()) replica.receive(patch.get());
            sent = scene;

            JsonNode late = new Replica()
                    .receive(SceneDiff.between(null, scene).orElseThrow())
                    .scene();
            assertThat(replica.scene().equals(late))
                    .as("seed %d, edit %d", seed, edit)
                    .isTrue();
            Scene uncached = new FigureReader(figure).model().get().sceneFor(viewport);
            assertThat(layersOf(scene)).as("seed %d, edit %d", seed, edit).isEqualTo(layersOf(uncached));
        }
        return new Case(frames, sent);
    }

    /** A reader gives out ids in the order in which it meets plots, so they are numbered anew. */
    private static List<LayerNode> layersOf(Scene scene) {
        Map<String, String> ids = new HashMap<>();
        return new Rewriter()
                .on(
                        LayerNode.About.class,
                        about -> new LayerNode.About(
                                ids.computeIfAbsent(about.plot(), id -> "" + ids.size()),
                                about.type(),
                                about.label(),
                                about.isDirect(),
                                about.inspectable(),
                                about.events()))
                .rewrite(List.copyOf(scene.layers().values()));
    }
}
