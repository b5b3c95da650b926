package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.fonts.Typeface;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.export.internal.raster.PngWriter;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.text.internal.Face;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;

/** Writes an SVG that needs no other file. */
public final class SvgWriter implements VectorPage {
    private static final List<String> FONT_TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name", "OS/2",
            "post");

    private final Rect area;
    private final StringBuilder body = new StringBuilder();
    private final Map<String, Integer> clips = new LinkedHashMap<>();
    private final Map<Typeface, Set<Integer>> characters = new LinkedHashMap<>();
    private int openClips;

    private SvgWriter(Rect area) {
        this.area = area;
    }

    public static void write(DisplayList list, double pictureScale, OutputStream out) throws IOException {
        var svg = new SvgWriter(list.area());
        new VectorPainter(list, pictureScale, svg).paint();
        var head = new StringBuilder(
                """
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" text-rendering="geometricPrecision">
                """.formatted(number(list.area().width()), number(list.area().height())));
        if (!list.title().isEmpty())
            head.append("<title>").append(escaped(list.title())).append("</title>\n");
        head.append("<defs>\n<style>\n");
        for (var font : svg.characters.entrySet()) head.append(fontFace(font.getKey(), font.getValue()));
        head.append("</style>\n");
        svg.clips.forEach(
                (path, id) -> head.append("<clipPath id=\"clip" + id + "\"><path d=\"" + path + "\"/></clipPath>\n"));
        out.write((head + "</defs>\n" + svg.body + "</svg>\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void beginClip(List<Shape> shapes) {
        for (Shape shape : shapes) {
            int id = clips.computeIfAbsent(data(shape), path -> clips.size());
            body.append("<g clip-path=\"url(#clip" + id + ")\">\n");
        }
        openClips = shapes.size();
    }

    @Override
    public void endClip() {
        body.append("</g>\n".repeat(openClips));
    }

    @Override
    public void fill(Shape shape, ElementColor color) {
        boolean isEvenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        path(shape, paint("fill", color) + (isEvenOdd ? attribute("fill-rule", "evenodd") : ""));
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        String stroke = paint("stroke", pen.color()) + attribute("stroke-width", number(pen.width()));
        String cap = pen.cap() == CapShape.BUTT ? "" : attribute("stroke-linecap", keyword(pen.cap()));
        String join = pen.join() == JoinShape.MITER
                ? attribute("stroke-miterlimit", number(pen.miterRatio()))
                : attribute("stroke-linejoin", keyword(pen.join()));
        path(shape, attribute("fill", "none") + stroke + cap + join);
    }

    private void path(Shape shape, String style) {
        body.append("<path" + attribute("d", data(shape)) + style + "/>\n");
    }

    @Override
    public void text(Marks.TextLine line) {
        Face face = line.font().face;
        // Another font may not be fit to embed. Its letters are drawn as shapes, under text that does not show.
        if (face == null) fill(line.outline(), line.color());
        else line.text().codePoints().forEach(characters.computeIfAbsent(line.font(), font -> new TreeSet<>())::add);
        String place = number(line.start().x() - area.left()) + " "
                + number(area.top() - line.start().y());
        String turn = line.rotation() == 0 ? "" : " rotate(" + number(-Math.toDegrees(line.rotation())) + ")";
        body.append("<text xml:space=\"preserve\"" + attribute("transform", "translate(" + place + ")" + turn));
        body.append(
                attribute("font-family", "Plotwire, Inter, sans-serif") + attribute("font-size", number(line.size())));
        if (face != null && face.isBold()) body.append(attribute("font-weight", "bold"));
        if (face != null && face.isItalic()) body.append(attribute("font-style", "italic"));
        body.append(paint("fill", face == null ? ElementColor.NONE : line.color()) + ">" + escaped(line.text())
                + "</text>\n");
    }

    @Override
    public void picture(Bitmap picture, Rect place) throws IOException {
        var png = new ByteArrayOutputStream();
        PngWriter.write(picture, 1, png);
        String source = "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
        body.append("<image" + attribute("x", number(place.left() - area.left())));
        body.append(attribute("y", number(area.top() - place.top())));
        body.append(attribute("width", number(place.width())) + attribute("height", number(place.height())));
        body.append(attribute("preserveAspectRatio", "none") + attribute("xlink:href", source) + "/>\n");
    }

    private static String fontFace(Typeface typeface, Set<Integer> characters) throws IOException {
        Face face = Objects.requireNonNull(typeface.face);
        var file = new ByteArrayOutputStream();
        try (TrueTypeFont font = typeface.parse()) {
            var subset = new TTFSubsetter(font, FONT_TABLES);
            subset.addAll(characters);
            subset.writeToStream(file);
        }
        return "@font-face { font-family: Plotwire; font-weight: %s; font-style: %s; src: url(data:font/ttf;base64,%s); }"
                        .formatted(
                                face.isBold() ? "bold" : "normal",
                                face.isItalic() ? "italic" : "normal",
                                Base64.getEncoder().encodeToString(file.toByteArray()))
                + "\n";
    }

    private String data(Shape shape) {
        var data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; kind != PathIterator.SEG_CLOSE && i < Math.max(1, kind); i++)
                data.append(i == 0 ? "" : " ")
                        .append(number(points[2 * i] - area.left()))
                        .append(' ')
                        .append(number(area.top() - points[2 * i + 1]));
        }
        return data.toString();
    }

    private static String paint(String name, ElementColor color) {
        String opacity = color.alpha() < 1 ? attribute(name + "-opacity", rounded(color.alpha(), 3)) : "";
        return attribute(name, "#" + HexFormat.of().toHexDigits(color.packed()).substring(0, 6)) + opacity;
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String number(double value) {
        return rounded(value, 2);
    }

    private static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\x00-\\x1f\\x{fffe}\\x{ffff}\\x{d800}-\\x{dfff}]", " ");
    }
}
