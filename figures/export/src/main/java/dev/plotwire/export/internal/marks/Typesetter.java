package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.fonts.Typeface;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive.TextAnchor;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextRun.RunStyle;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lays text out in lines, snapped to pixels as in the client. Twins: {@code typeset} and {@code glyphQuads.ts}. */
record Typesetter(Fonts fonts, double ratio) {
    /** From the baseline to the bottom of its line, as a multiple of the font size. */
    private static final double DESCENT = 0.25;

    private static final double LARGEST_FONT = 512;

    private record Piece(String text, Typeface font, RunStyle style, double x, int line) {}

    private record Setting(
            TextAnchor anchor,
            double justification,
            double lineHeight,
            Marks.Halo stroke,
            Marks.Halo glow,
            double alpha) {}

    Marks.Texts placed(List<PlacedText> texts) {
        List<Marks.TextLine> lines = new ArrayList<>();
        for (PlacedText text : texts) {
            var anchor = new TextAnchor(text.anchor().x(), text.anchor().y());
            var setting = new Setting(anchor, anchor.x(), 1, Marks.Halo.NONE, Marks.Halo.NONE, 1);
            var at = new Vec3(text.at().x(), text.at().y(), 0);
            set(text.runs(), text.style(), at, text.rotation(), setting).forEachOrdered(lines::add);
        }
        return new Marks.Texts(lines);
    }

    Marks.Texts of(TextNode node, PlotProjection projected) {
        Pose pose = node.pose();
        Vec2 perUnit = projected.projection.pixelsPer(pose.units());
        var colors = new ElementColors(node.paint());
        double alpha = node.paint().alpha();
        Marks.Halo stroke = Marks.Halo.of(node.stroke(), alpha);
        Marks.Halo glow = Marks.Halo.of(node.glow(), alpha);
        List<Marks.TextLine> lines = new ArrayList<>();
        for (int i = 0; i < node.elementCount(); i++) {
            Vec3 unit = projected.unit(node.points().get(i));
            if (!projected.isShown(unit)) continue;
            double heading = pose.directions() == null
                    ? 0
                    : projected.heading(node.points().get(i), pose.directions().get(i));
            double turn = node.setting().level().amountAt(i) != 0
                    ? 0
                    : node.setting().upright() && Math.cos(heading) < -1e-9 ? heading + Math.PI : heading;
            Vec2 offset = ScreenMarkers.turned(
                    pose.xOffsets().amountAt(i) * perUnit.x(), pose.yOffsets().amountAt(i) * perUnit.y(), heading);
            Vec3 pixel = projected.pixel(unit);
            TextAnchor anchor =
                    node.setting().anchors().get(i % node.setting().anchors().size());
            double size = Math.min(LARGEST_FONT, node.fontSizes().amountAt(i) * Math.abs(perUnit.y()));
            var style = new TextStyle(size, false, new Rgba(colors.colorAt(i).packed()));
            // A little nearer, so that a label is in front of the marker or line that it names.
            var at = new Vec3(pixel.x() + offset.x(), pixel.y() + offset.y(), projected.shifted(pixel.z() - 1e-3));
            double justification = Objects.requireNonNullElse(node.setting().justification(), anchor.x());
            var setting = new Setting(anchor, justification, node.setting().lineHeight(), stroke, glow, alpha);
            List<TextRun> runs = node.texts().get(i % node.texts().size());
            set(runs, style, at, pose.rotations().amountAt(i) + turn, setting).forEachOrdered(lines::add);
        }
        return new Marks.Texts(lines);
    }

    private Stream<Marks.TextLine> set(List<TextRun> runs, TextStyle style, Vec3 at, double rotation, Setting setting) {
        double size = style.size();
        if (size <= 0) return Stream.empty();
        List<Piece> pieces = new ArrayList<>();
        List<Double> widths = new ArrayList<>(List.of(0.0));
        for (TextRun run : runs) split(run, style, pieces, widths);
        double width = Collections.max(widths);
        double lineStep = setting.lineHeight * TextMetrics.LINE_HEIGHT * size;
        Double share = setting.anchor.y();
        double bottom = share == null
                ? -DESCENT * size
                : -share * ((widths.size() - 1) * lineStep + TextMetrics.LINE_HEIGHT * size);
        double start = snapped(-setting.anchor.x() * width);
        return pieces.stream().map(piece -> {
            double x = start + piece.x + setting.justification * (width - widths.get(piece.line));
            double y = bottom + (widths.size() - 1 - piece.line) * lineStep + (DESCENT + piece.style.rise()) * size;
            Vec2 offset = ScreenMarkers.turned(x, snapped(y), rotation);
            // The nudge keeps rounding noise from deciding where an anchor between two pixels goes.
            var origin = new Vec3(
                    snapped(at.x() + 0.01 / ratio) + offset.x(), snapped(at.y() + 0.01 / ratio) + offset.y(), at.z());
            Rgba own = piece.style.color();
            ElementColor color = own == null
                    ? ElementColor.of(style.color())
                    : ElementColor.of(own).faded(setting.alpha);
            double scaled = size * piece.style.scale();
            return new Marks.TextLine(
                    piece.text, piece.font, scaled, origin, rotation, color, setting.stroke, setting.glow);
        });
    }

    /** Splits a run into a piece per line and font, and adds up the widths of the lines. */
    private void split(TextRun run, TextStyle base, List<Piece> pieces, List<Double> widths) {
        RunStyle style = Objects.requireNonNullElse(run.style(), RunStyle.PLAIN);
        Piece open = null;
        for (int given : run.text().codePoints().toArray()) {
            int character = Character.isISOControl(given) ? ' ' : given;
            int line = widths.size() - 1;
            Typeface font = fonts.of(character, base.bold() || style.bold(), style.italic());
            if (given == '\n' || !fonts.canDraw(character)) {
                if (given == '\n') widths.add(0.0);
                else widths.set(line, widths.get(line) + base.size() * style.scale());
                open = null;
                continue;
            }
            if (open != null && open.font.equals(font)) pieces.remove(pieces.size() - 1);
            else open = new Piece("", font, style, widths.get(line), line);
            open = new Piece(open.text + Character.toString(character), font, style, open.x, line);
            pieces.add(open);
            widths.set(line, widths.get(line) + font.glyph(character).advance() * base.size() * style.scale());
        }
    }

    private double snapped(double length) {
        return Math.floor(length * ratio + 0.5) / ratio;
    }
}
