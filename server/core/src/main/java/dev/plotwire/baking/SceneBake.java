package dev.plotwire.baking;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.saving.ElementTables;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.TooltipStore;
import dev.plotwire.protocol.saved.Choices;
import dev.plotwire.protocol.saved.Recording;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.protocol.scene.Control.MenuControl;
import dev.plotwire.protocol.scene.Control.SliderControl;
import dev.plotwire.protocol.scene.Control.SwitchControl;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.Patch;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.server.internal.pages.SceneFreezer;
import dev.plotwire.server.internal.pages.StandalonePage;
import dev.plotwire.text.internal.Face;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Bakes the states of a sweep into one page, as a base scene and a patch per state. */
final class SceneBake {
    /** The height of a control below the figure, in font sizes. */
    private static final double ROW = 2.4;

    private static final double MOST_WIDTH = 560;
    private static final double MARGIN = 16;

    private final SceneFreezer freezer = new SceneFreezer();
    private final TooltipStore tooltips;
    private final ElementTables elements = new ElementTables();
    private final Set<String> functionsLeftBehind = new LinkedHashSet<>();
    private final Sweep sweep;
    private final ExportSnapshot first;
    private final Scene base;
    private final List<String> blocks = new ArrayList<>();
    private final Map<String, Rect> added = new HashMap<>();

    SceneBake(Sweep sweep) {
        this.sweep = sweep;
        tooltips = new TooltipStore(sweep.settings);
        sweep.enter(sweep.choices.start());
        first = ExportSnapshot.of(sweep.reader(), FileFormat.HTML, sweep.settings, sweep.fonts);
        double row = Math.ceil(ROW * first.scene().look().fontSize());
        double middle = first.area().center().x();
        double half = Math.min(MOST_WIDTH, first.area().width() - 2 * MARGIN) / 2;
        for (Parameter<?> parameter : sweep.parameters) {
            String id = Stream.ofNullable(parameter.widget())
                    .flatMap(sweep.reader()::idsOf)
                    .filter(first.scene().blocks()::containsKey)
                    .findFirst()
                    .orElse("p" + blocks.size());
            double top = first.area().bottom() - added.size() * row;
            if (!first.scene().blocks().containsKey(id))
                added.put(id, new Rect(middle - half, middle + half, top - row + 5, top));
            blocks.add(id);
        }
        base = sceneIn(first, sweep.choices.start());
    }

    StandalonePage page() throws IOException {
        List<Patch> states = new ArrayList<>();
        sweep.visitAll("Baking", state -> {
            states.add(add(state));
            if (freezer.bytes() > sweep.settings.htmlBytes)
                throw new IllegalArgumentException("The first " + states.size() + " of " + sweep.states
                        + " states hold more than " + sweep.settings.htmlBytes
                        + " bytes of data. Raise SaveOptions.maxHtmlBytes, or bake pictures.");
        });
        StandalonePage.warnOfLosses(functionsLeftBehind, tooltips);
        Rect area = added.values().stream().map(box -> box.grown(MARGIN)).reduce(first.area(), Rect::union);
        var recording = new Recording(
                area,
                base,
                states,
                sweep.choices,
                blocks,
                tooltips.tooltips(),
                elements.states(),
                ViewState.UNTOUCHED,
                List.of(),
                "");
        return new StandalonePage(recording, freezer);
    }

    /** Returns the bytes of the distinct data and tooltips so far. */
    long bytes() {
        return freezer.bytes() + tooltips.bytes();
    }

    /** Adds the next state, which the figure has to be in, and returns its patch. */
    Patch add(int state) {
        ExportSnapshot snapshot = ExportSnapshot.of(sweep.reader(), FileFormat.HTML, sweep.settings, sweep.fonts);
        tooltips.add(snapshot.resolved(), Map.of());
        elements.add(snapshot.resolved(), Map.of());
        functionsLeftBehind.addAll(snapshot.resolved().functionsLeftBehind());
        return SceneDiff.withoutSplices(base, sceneIn(snapshot, state));
    }

    private Scene sceneIn(ExportSnapshot snapshot, int state) {
        Scene scene = freezer.freeze(StandalonePage.withBackground(snapshot.scene(), sweep.settings));
        Map<String, BlockNode> nodes = new LinkedHashMap<>(scene.blocks());
        double em = scene.look().fontSize();
        double labels = sweep.parameters.stream()
                .mapToDouble(parameter -> em * Face.REGULAR.advance(parameter.name()))
                .max()
                .orElse(0);
        for (int i = 0; i < blocks.size(); i++) {
            Parameter<?> parameter = sweep.parameters.get(i);
            Choices.Varied varied = sweep.choices.parameters().get(i);
            Choices.Combination chosen = sweep.choices.states().get(state);
            List<Integer> offered = varied.offers().get(chosen.offers().get(i));
            int index = offered.indexOf(chosen.values().get(i));
            String id = blocks.get(i);
            Rect box = added.get(id);
            if (box != null) {
                Control control = controlFor(
                        parameter, offered.stream().map(varied.labels()::get).toList(), index, em);
                nodes.put(id, new WidgetNode(box, parameter.name(), labels, true, control));
            } else if (nodes.get(id) instanceof WidgetNode own) {
                Control control = narrowed(own.control(), offered.size(), index);
                nodes.put(id, new WidgetNode(own.box(), own.label(), own.labelWidth(), true, control));
            }
        }
        return scene.with(nodes);
    }

    private static Control controlFor(Parameter<?> parameter, List<String> texts, int index, double em) {
        return switch (parameter.control()) {
            case CHECKBOX -> new SwitchControl(Boolean.parseBoolean(texts.get(index)), false);
            case MENU -> new MenuControl(texts, index);
            case SLIDER -> {
                double widest =
                        texts.stream().mapToDouble(Face.REGULAR::advance).reduce(3, Math::max);
                yield new SliderControl(List.of(index), texts.size() - 1, List.of(texts.get(index)), em * widest);
            }
        };
    }

    /** A slider stops only at the values that were baked. */
    private static Control narrowed(Control own, int count, int index) {
        return own instanceof SliderControl slider
                ? new SliderControl(List.of(index), count - 1, slider.readouts(), slider.readoutWidth())
                : own;
    }
}
