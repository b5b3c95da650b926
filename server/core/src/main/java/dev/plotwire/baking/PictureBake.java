package dev.plotwire.baking;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.marks.DisplayListBuilder;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.PendingFile;
import dev.plotwire.layout.Block;
import dev.plotwire.protocol.saved.BakedPictures;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.pages.Assets;
import dev.plotwire.server.internal.pages.Html;
import dev.plotwire.server.internal.pages.SceneFreezer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws each block in each state, and writes the page that swaps the pictures. */
final class PictureBake {
    private static final String PICTURES = "pictures";
    private static final String LAYOUT_EXAMPLE = """
            // Settings for index.html. They come before those from Java, and a new bake leaves this file alone.
            // const LAYOUT = ["A B", "S S"]; // A, B, ... are the blocks, S is the controls, and a dot is empty
            // const HEADER = "A heading";
            // const TITLE = "The tab's name";
            // const ZOOM = 1;
            // const MAXWIDTH = "1200px";
            // const NO_FOOTER = true;
            // const AUTOLOOP = { control: "a slider's name", seconds: 4, range: [1, 3] };
            """;

    private final Sweep sweep;
    private final List<Block<?>> blocks;
    /** Per block, the area that contains it in every state. */
    private final Map<Integer, Rect> areas = new HashMap<>();

    /** Without blocks there is one picture, of the whole figure. */
    PictureBake(Sweep sweep, List<Block<?>> blocks) {
        this.sweep = sweep;
        this.blocks = blocks;
    }

    void write(Path folder, BakedPage page) throws IOException {
        Path store = folder.resolve(PICTURES);
        sweep.visitAll("Measuring", state -> {
            List<ExportSnapshot> snapshots = snapshots();
            for (int i = 0; i < snapshots.size(); i++)
                areas.merge(i, snapshots.get(i).area(), Rect::union);
        });
        List<List<String>> pictures = new ArrayList<>();
        // A picture is named for what it shows, so it is drawn once, and a bake that was cut short resumes.
        sweep.visitAll("Baking", state -> {
            List<String> names = new ArrayList<>();
            for (ExportSnapshot each : snapshots()) {
                ExportSnapshot snapshot = each.within(Objects.requireNonNull(areas.get(names.size())));
                names.add(SceneFreezer.digest(List.of(
                                new SceneFreezer().freeze(snapshot.scene()),
                                snapshot.area(),
                                widgetsEnabled(snapshot.scene()),
                                sweep.settings.pixelScale,
                                sweep.settings.isTransparent,
                                sweep.settings.fonts.toString(),
                                Assets.version()))
                        + ".png");
                Path file = store.resolve(names.get(names.size() - 1));
                if (!Files.exists(file)) PendingFile.write(file, snapshot::writePng);
            }
            pictures.add(names);
        });
        sweep.enter(sweep.choices.start());
        List<ExportSnapshot> shown = snapshots();
        List<BakedPictures.Panel> panels = new ArrayList<>();
        for (ExportSnapshot snapshot : shown) {
            Rect area = Objects.requireNonNull(areas.get(panels.size()));
            panels.add(
                    new BakedPictures.Panel(DisplayListBuilder.titleOf(snapshot.scene()), area.width(), area.height()));
        }
        List<BakedPictures.ControlKind> controls =
                sweep.parameters.stream().map(Parameter::control).toList();
        var baked = new BakedPictures(page.settings, sweep.choices, controls, panels, pictures);
        if (!Files.exists(folder.resolve("layout.js"))) Files.writeString(folder.resolve("layout.js"), LAYOUT_EXAMPLE);
        PendingFile.write(
                folder.resolve("index.html"), out -> out.write(html(baked).getBytes(StandardCharsets.UTF_8)));
        removeAllBut(store, pictures.stream().flatMap(List::stream).collect(Collectors.toSet()));
        sweep.fonts.warnOfMissing();
    }

    /** Fails at once if the folder cannot be written. */
    static void prepare(Path folder) throws IOException {
        try {
            Files.createDirectories(folder.resolve(PICTURES));
        } catch (IOException e) {
            throw new FileSystemException(folder.toString(), null, "this folder cannot be made or written to");
        }
        new PendingFile(folder.resolve("index.html")).close();
    }

    List<ExportSnapshot> snapshots() {
        ExportSnapshot whole = ExportSnapshot.of(sweep.reader(), FileFormat.PNG, sweep.settings, sweep.fonts);
        return blocks.isEmpty()
                ? List.of(whole)
                : blocks.stream()
                        .map(block -> whole.only(sweep.reader().idsOf(block).collect(Collectors.toSet())))
                        .toList();
    }

    /** Freezing a scene disables all widgets, so their state has to be hashed separately. */
    private static List<Boolean> widgetsEnabled(Scene scene) {
        return scene.blocks().values().stream()
                .map(node -> node instanceof WidgetNode widget && widget.enabled())
                .toList();
    }

    private static String html(BakedPictures baked) {
        String body = """
                <script type="application/json" id="baked-pictures">%s</script>
                <script src="layout.js"></script>
                <script type="module">%s</script>
                """.formatted(Frame.json(baked).replace("<", "\\u003c"), Assets.inline("picturePage.js"));
        return Html.document("Figure", "", body);
    }

    /** Only files that a bake has named are touched. */
    private static void removeAllBut(Path store, Set<String> used) throws IOException {
        try (Stream<Path> files = Files.list(store)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches("\\p{XDigit}{32}\\.png") && !used.contains(name)) Files.delete(file);
            }
        }
    }
}
