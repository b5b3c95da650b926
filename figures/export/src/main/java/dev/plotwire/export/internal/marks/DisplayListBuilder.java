package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.kinds.AxisPictures;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.BlockNode.AxisBody;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.PanelNode;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.FlatArrowsNode;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Primitive.MarkersNode;
import dev.plotwire.protocol.scene.Primitive.MeshCopiesNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a scene into a {@link DisplayList}. Twin: {@code Painter.ts}. */
public final class DisplayListBuilder {
    /** The margin in pixels around a block that is saved alone. */
    private static final double MARGIN = 8;

    private final Scene scene;
    private final ViewState view;
    private final Set<String> hidden;
    private final Fonts fonts;
    private final double ratio;
    private final double finest;
    private final Typesetter typesetter;
    private final PlotProjection pixels;
    private final Rect whole;
    private final List<DisplayList.Group> groups = new ArrayList<>();

    /**
     * @param hidden the plots that a viewer has switched off in a legend
     * @param ratio the pixels of the picture per pixel of the figure, to which lines and text are snapped
     * @param finest likewise, down to which a dense line has to look right
     */
    public DisplayListBuilder(
            Scene scene, ViewState view, Set<String> hidden, Fonts fonts, double ratio, double finest) {
        this.finest = finest;
        this.scene = scene;
        this.view = view;
        this.hidden = hidden;
        this.fonts = fonts;
        this.ratio = ratio;
        typesetter = new Typesetter(fonts, ratio);
        pixels = PlotProjection.ofPixels(scene.size());
        whole = pixels.projection.scissor();
    }

    /** Returns the bounds of the blocks with their labels, rounded out to whole pixels. */
    public Rect boundsWithLabels() {
        Stream<Rect> boxes =
                scene.order().stream().map(id -> blockOf(id).bounds().get());
        Rect all = boxes.reduce(Rect::union).orElseThrow().grown(MARGIN);
        return new Rect(Math.floor(all.left()), Math.ceil(all.right()), Math.floor(all.bottom()), Math.ceil(all.top()));
    }

    public DisplayList build(Rect area, boolean isTransparent) {
        for (String id : scene.order()) blockOf(id).addMarks().run();
        ElementColor background =
                isTransparent ? ElementColor.NONE : ElementColor.of(scene.look().background());
        return new DisplayList(area, background, titleOf(scene), List.copyOf(groups));
    }

    public static String titleOf(Scene scene) {
        Stream<String> ofAxes = scene.order().stream()
                .map(scene.blocks()::get)
                .flatMap(node -> node instanceof BlockNode.AxisNode axis ? Stream.of(axis.body()) : Stream.empty())
                .map(body -> body.heading().title().runs().stream()
                        .map(TextRun::text)
                        .collect(Collectors.joining()));
        return Stream.concat(Stream.of(scene.page().title()), ofAxes)
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A block's bounds with its labels, and the action that adds its marks to the list. */
    private record BlockDrawing(Supplier<Rect> bounds, Runnable addMarks) {}

    private BlockDrawing blockOf(String id) {
        return Objects.requireNonNull(scene.blocks().get(id)).accept(new BlockNode.Visitor<>() {
            @Override
            public BlockDrawing axis(BlockNode.AxisNode node) {
                AxisPicture picture = pictureOf(id, node);
                return new BlockDrawing(
                        () -> picture.decoration().around(node.box()), () -> addAxis(picture, node.body()));
            }

            @Override
            public BlockDrawing panel(PanelNode node) {
                return new BlockDrawing(
                        () -> Decoration.of(node, scene.size()).around(node.box()), () -> addPanel(node));
            }

            @Override
            public BlockDrawing widget(WidgetNode node) {
                return new BlockDrawing(
                        node::box,
                        () -> WidgetMarks.of(node, scene.look(), typesetter).forEach(marks -> add(marks, whole, null)));
            }
        });
    }

    private AxisPicture pictureOf(String id, BlockNode.AxisNode node) {
        List<Double> camera = view.cameras().stream()
                .filter(each -> each.axis().equals(id))
                .map(ViewState.ChosenCamera::numbers)
                .findFirst()
                .orElse(List.of());
        return node.acceptAxis(new AxisPictures(scene.size(), Viewport.of(scene.window(), 1, view), camera));
    }

    private void addPanel(PanelNode panel) {
        decorate(
                Decoration.of(panel, scene.size()),
                () -> panel.shapes().forEach(shape -> add(marksOf(shape, pixels), whole, null)));
        List<Fill> veils = panel.entries().stream()
                .filter(entry -> !entry.plots().isEmpty() && hidden.containsAll(entry.plots()))
                .map(entry -> new Fill(entry.area().corners(), entry.veil()))
                .toList();
        add(Marks.Areas.of(veils), whole, null);
    }

    private void addAxis(AxisPicture picture, AxisBody body) {
        List<DisplayList.Layer> layers = new ArrayList<>();
        for (String id : body.plots()) {
            String plot = id.substring(0, id.indexOf('.'));
            if (hidden.contains(plot)) continue;
            LayerNode layer = Objects.requireNonNull(scene.layers().get(id));
            var projected = new PlotProjection(picture, layer.renderSettings(), scene.size());
            Marks marks = marksOf(layer.primitive(), projected);
            layers.add(new DisplayList.Layer(marks, projected.projection.scissor(), projected.clip, projected, plot));
        }
        decorate(picture.decoration(), () -> groups.add(new DisplayList.Group(layers, body.lighting())));
    }

    private void decorate(Decoration decoration, Runnable content) {
        Rect scissor = Objects.requireNonNullElse(decoration.scissor(), whole);
        add(Marks.Areas.of(decoration.fills()), scissor, decoration.clip());
        decoration.behind().forEach(strokes -> add(LineTracer.trace(strokes, ratio), scissor, null));
        content.run();
        decoration.inFront().forEach(strokes -> add(LineTracer.trace(strokes, ratio), scissor, null));
        add(typesetter.placed(decoration.texts()), whole, null);
    }

    private void add(Marks marks, Rect scissor, @Nullable ClipShape clip) {
        if (marks.count() > 0)
            groups.add(new DisplayList.Group(List.of(new DisplayList.Layer(marks, scissor, clip, null, "")), null));
    }

    private Marks marksOf(Primitive primitive, PlotProjection projected) {
        return primitive.accept(new Primitive.Visitor<>() {
            @Override
            public Marks markers(MarkersNode node) {
                return new ScreenMarkers(node, projected, fonts);
            }

            @Override
            public Marks lines(LinesNode node) {
                return LineTracer.trace(node, projected, finest);
            }

            @Override
            public Marks flatArrows(FlatArrowsNode node) {
                return ArrowAreas.of(node, projected, fonts);
            }

            @Override
            public Marks mesh(MeshNode node) {
                return new WorldTriangles(node, projected);
            }

            @Override
            public Marks meshCopies(MeshCopiesNode node) {
                return new WorldTriangles(node, projected);
            }

            @Override
            public Marks image(ImageNode node) {
                return new CellMarks(node, projected);
            }

            @Override
            public Marks volume(VolumeNode node) {
                return new Marks.Volume(node, projected);
            }

            @Override
            public Marks text(TextNode node) {
                return typesetter.of(node, projected);
            }
        });
    }
}
