package dev.plotwire.recipes;

import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.kinds.AxisPictures;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.text.internal.TextMetrics;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A figure as Java draws it, with the geometry of its first flat axis. Places are pixels from the bottom left. */
record Drawn(BufferedImage image, Scene scene) {
    static Drawn of(Figure figure, int width, int height) throws IOException {
        var png = new ByteArrayOutputStream();
        Plotwire.save(figure, png, FileFormat.PNG, SaveOptions.defaults().size(width, height));
        return new Drawn(
                ImageIO.read(new ByteArrayInputStream(png.toByteArray())),
                new FigureReader(figure).model().get().sceneFor(Viewport.of(width, height)));
    }

    static Axis bareAxisIn(Figure figure) {
        return figure.at(0, 0).add(new Axis()).hideDecorations().hideSpines();
    }

    BlockNode.FlatAxisNode axis() {
        return (BlockNode.FlatAxisNode) scene.blocks().get(scene.order().get(0));
    }

    Vec2 pixelOf(double x, double y) {
        Rect box = axis().box();
        return new Vec2(
                box.left() + box.width() * shareOf(axis().x(), x),
                box.bottom() + box.height() * shareOf(axis().y(), y));
    }

    /** Returns how the first axis is drawn, of whatever kind it is. */
    AxisPicture picture() {
        return ((BlockNode.AxisNode) scene.blocks().get(scene.order().get(0)))
                .acceptAxis(new AxisPictures(
                        scene.size(),
                        Viewport.of(scene.size().width(), scene.size().height()),
                        List.of()));
    }

    /** Returns the pixel of a point in the first axis, of whatever kind it is. */
    Vec2 pixelOf(Vec3 point) {
        var plain = new RenderSettings(Units.DATA, Units.DATA, true, null, List.of(), false, false, 0);
        var projection = new PlotProjection(picture(), plain, scene.size());
        return projection.pixel(projection.unit(point)).xy();
    }

    private static double shareOf(Ruler ruler, double value) {
        Interval scaled = Scales.forward(ruler.scale(), ruler.limits());
        return (Scales.forward(ruler.scale(), value) - scaled.low()) / scaled.span();
    }

    Color colorAt(Vec2 pixel) {
        int rgb = image.getRGB((int) pixel.x(), image.getHeight() - 1 - (int) pixel.y());
        return Color.rgb(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    Stream<Color> colors() {
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .mapToObj(i -> colorAt(new Vec2(i % image.getWidth(), Math.floorDiv(i, image.getWidth()))));
    }

    int inkNear(Vec2 pixel, double reach) {
        return inkIn(new Rect(pixel.x(), pixel.x(), pixel.y(), pixel.y()).grown(reach));
    }

    /** Counts the pixels that are clearly not white. */
    int inkIn(Rect area) {
        int count = 0;
        for (int y = (int) Math.max(0, area.bottom()); y < Math.min(image.getHeight(), area.top()); y++) {
            for (int x = (int) Math.max(0, area.left()); x < Math.min(image.getWidth(), area.right()); x++) {
                Color color = colorAt(new Vec2(x, y));
                if (Math.min(color.red(), Math.min(color.green(), color.blue())) < 235) count++;
            }
        }
        return count;
    }

    /** Counts the pixels that differ visibly. */
    int differenceFrom(Drawn other) {
        int count = 0;
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int own = image.getRGB(i % image.getWidth(), i / image.getWidth());
            int theirs = other.image.getRGB(i % image.getWidth(), i / image.getWidth());
            if (IntStream.of(0, 8, 16).anyMatch(shift -> Math.abs((own >> shift & 255) - (theirs >> shift & 255)) > 16))
                count++;
        }
        return count;
    }

    /** Returns the texts that the renderers draw for all axes and panels. */
    List<BlockNode.PlacedText> texts() {
        return scene.blocks().values().stream()
                .map(node -> node instanceof BlockNode.PanelNode panel
                        ? Decoration.of(panel, scene.size())
                        : ((BlockNode.AxisNode) node)
                                .acceptAxis(new AxisPictures(
                                        scene.size(),
                                        Viewport.of(
                                                scene.size().width(),
                                                scene.size().height()),
                                        List.of()))
                                .decoration())
                .flatMap(decoration -> decoration.texts().stream())
                .toList();
    }

    static String textOf(BlockNode.PlacedText text) {
        return text.runs().stream()
                .map(run -> (run.style() != null && run.style().rise() > 0 ? "^" : "") + run.text())
                .collect(Collectors.joining());
    }

    /** Returns the outline of a text, without the empty room above and below its letters. */
    static Area outlineOf(BlockNode.PlacedText text) {
        Dimensions size = TextMetrics.measure(text.runs(), text.style());
        var place =
                AffineTransform.getTranslateInstance(text.at().x(), text.at().y());
        place.rotate(text.rotation());
        return new Area(place.createTransformedShape(new Rectangle2D.Double(
                -text.anchor().x() * size.width(),
                2 - text.anchor().y() * size.height(),
                size.width(),
                size.height() - 4)));
    }
}
