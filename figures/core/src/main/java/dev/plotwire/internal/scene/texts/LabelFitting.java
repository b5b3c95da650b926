package dev.plotwire.internal.scene.texts;

import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.layers.Layers;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.TextAnchor;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps apart the labels that bars and pies place themselves. That depends on the pixels, so on each viewer. */
public final class LabelFitting {
    /** Smaller letters cannot be read. */
    static final double LEAST_SIZE = 8;
    /** Around each label. Two numbers that touch would read as one. */
    static final double GAP = 1;

    /** Level labels read best, so they shrink to this share of their size before they turn. */
    private static final double LEAST_LEVEL_SHARE = 0.8;

    private static final int MOST_LABELS = 5000;

    private LabelFitting() {}

    /** Returns, by their ids, other nodes for those layers of a flat axis whose labels would overlap. */
    public static Map<String, LayerNode> of(Layers layers, FlatScreen screen) {
        Map<String, LayerNode> fitted = new LinkedHashMap<>();
        for (Layer layer : layers.labels.values()) {
            if (!FlatScreen.suits(layer) || !(layer.node().primitive() instanceof TextNode labels)) continue;
            if (labels.elementCount() > MOST_LABELS || areApart(labels, screen)) continue;
            if (layer.plots().get(1) instanceof Pie) PieLabels.fit(layer, labels, layers, screen, fitted);
            else fitBars(layer, labels, screen, fitted);
        }
        return fitted;
    }

    static boolean areApart(TextNode labels, Screen screen) {
        var grid = new TextGrid();
        for (int i = 0; i < labels.elementCount(); i++) {
            TextBox box = TextBox.of(labels, i, screen, GAP);
            if (box != null && grid.claim(box) != null) return false;
        }
        return true;
    }

    static LayerNode drawing(Layer layer, Primitive primitive) {
        LayerNode own = layer.node();
        return new LayerNode(primitive, own.renderSettings(), own.about(), own.hoverGroups());
    }

    static TextNode restyled(TextNode labels, double size, List<TextAnchor> anchors, Pose pose) {
        Primitive.TextSetting own = labels.setting();
        return new TextNode(
                labels.points(),
                labels.texts(),
                labels.paint(),
                ChunkedArray.of(size),
                new Primitive.TextSetting(anchors, own.lineHeight(), own.justification(), own.upright(), own.level()),
                pose,
                labels.stroke(),
                labels.glow());
    }

    /** Returns the sizes to try, from a label's own down to a share of it. */
    static double[] sizesOf(TextNode labels, double leastShare) {
        double own = labels.fontSizes().amountAt(0);
        double least = Math.min(own, Math.max(LEAST_SIZE, leastShare * own));
        return least == own
                ? new double[] {own}
                : new double[] {own, (2 * own + least) / 3, (own + 2 * least) / 3, least};
    }

    private static void fitBars(Layer layer, TextNode labels, Screen screen, Map<String, LayerNode> fitted) {
        List<TextAnchor> level = labels.setting().anchors();
        Pose pose = labels.pose();
        // The labels beside level bars would need more room if they were turned.
        boolean canTurn = level.stream().allMatch(anchor -> anchor.x() == 0.5);
        List<TextAnchor> upright = level.stream()
                .map(anchor -> new TextAnchor(Objects.requireNonNullElse(anchor.y(), 0.0), 0.5))
                .toList();
        var turned = new Pose(pose.units(), ChunkedArray.of(Math.PI / 2), pose.xOffsets(), pose.yOffsets(), null, null);
        List<TextNode> choices = new ArrayList<>();
        for (double size : sizesOf(labels, LEAST_LEVEL_SHARE)) choices.add(restyled(labels, size, level, pose));
        if (canTurn) for (double size : sizesOf(labels, 0)) choices.add(restyled(labels, size, upright, turned));
        for (double size : sizesOf(labels, 0)) choices.add(restyled(labels, size, level, pose));
        choices.stream()
                .filter(choice -> areApart(choice, screen))
                .findFirst()
                .ifPresent(choice -> fitted.put(layer.id(), drawing(layer, choice)));
    }
}
