package dev.plotwire.export.internal.marks;

import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.BlockNode.WidgetNode;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.protocol.scene.Control.ButtonControl;
import dev.plotwire.protocol.scene.Control.MenuControl;
import dev.plotwire.protocol.scene.Control.SliderControl;
import dev.plotwire.protocol.scene.Control.SwitchControl;
import dev.plotwire.protocol.scene.Control.TextControl;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.internal.Face;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a static picture of a widget, in the style of the client's {@code widgets.css}. */
final class WidgetMarks implements Control.Visitor<List<Marks>> {
    private static final double THUMB = 16;

    // Polygons, as x and y of each corner.
    private static final double[] CHEVRON = {-4.5, 1.5, -3.3, 2.7, 0, -0.6, 3.3, 2.7, 4.5, 1.5, 0, -3};
    private static final double[] CHECK_MARK = {-5.5, -0.5, -4, 1, -1.7, -1.5, 3.8, 5.3, 5.5, 4, -1.5, -5};

    private final WidgetNode node;
    private final Rect box;
    private final Typesetter typesetter;
    private final double em;
    private final double gap;
    private final double middle;
    private final ElementColor text;
    private final ElementColor field;
    private final ElementColor rule;
    private final ElementColor accent;
    private final List<Marks.Area> areas = new ArrayList<>();
    private final List<PlacedText> texts = new ArrayList<>();

    private WidgetMarks(WidgetNode node, Scene.Look look, Typesetter typesetter) {
        this.node = node;
        box = node.box();
        this.typesetter = typesetter;
        em = look.fontSize();
        gap = Math.round(0.7 * em);
        middle = box.center().y();
        text = ElementColor.of(look.text());
        field = ElementColor.of(look.background()).alpha() == 1
                ? ElementColor.of(look.background())
                : ElementColor.of(text.green() > 0.5 ? 0xff : -1);
        rule = field.toward(text, 0.28);
        accent = ElementColor.of(look.accent());
    }

    static List<Marks> of(WidgetNode node, Scene.Look look, Typesetter typesetter) {
        return node.control().accept(new WidgetMarks(node, look, typesetter));
    }

    @Override
    public List<Marks> button(ButtonControl button) {
        frame(box.left(), field.toward(text, 0.07));
        write(node.label(), box.center().x(), 0.5, 1);
        return marks();
    }

    @Override
    public List<Marks> text(TextControl input) {
        double left = writeLabel();
        frame(left, field);
        String shown = input.text().isEmpty() ? input.placeholder() : input.text();
        double opacity = input.text().isEmpty() ? 0.55 : 1;
        write(fitted(shown, box.right() - left - em), left + 1 + 0.5 * em, 0, opacity);
        return marks();
    }

    @Override
    public List<Marks> menu(MenuControl menu) {
        double left = writeLabel();
        frame(left, field);
        write(fitted(menu.options().get(menu.chosen()), box.right() - left - 2 * em), left + 5 + 0.5 * em, 0, 1);
        polygon(box.right() - 10, 1, text, CHEVRON);
        return marks();
    }

    @Override
    public List<Marks> slider(SliderControl slider) {
        double left = writeLabel();
        String readout = String.join(" – ", slider.readouts());
        double right = box.right() - Math.max(slider.readoutWidth(), widthOf(readout)) - gap;
        List<Double> thumbs = slider.steps().stream()
                .map(step -> left + THUMB / 2 + (right - left - THUMB) * step / Math.max(1, slider.lastStep()))
                .toList();
        rounded(Math.rint(left), Math.rint(right), 4, 0, rule);
        rounded(thumbs.size() > 1 ? thumbs.get(0) : Math.rint(left), thumbs.get(thumbs.size() - 1), 4, 0, accent);
        for (double x : thumbs) rounded(x - THUMB / 2, x + THUMB / 2, THUMB, THUMB / 2, accent);
        write(readout, right + gap, 0, 1);
        return marks();
    }

    @Override
    public List<Marks> onOff(SwitchControl state) {
        double left = box.left();
        double right = left + Math.round((state.isToggle() ? 2.2 : 1.15) * em);
        if (state.isToggle()) {
            double radius = Math.round(1.25 * em) / 2.0;
            double knob = state.on() ? right - radius : left + radius;
            rounded(left, right, 2 * radius, radius, state.on() ? accent : rule);
            double center = bottomOf(2 * radius) + radius;
            double size = 1.6 * radius;
            areas.add(Marks.Area.flat(
                    new Ellipse2D.Double(knob - size / 2, center - size / 2, size, size), dimmed(ElementColor.of(-1))));
        } else {
            rounded(left, right, 1.15 * em, 2, state.on() ? accent : field.toward(text, 0.55));
            if (state.on()) polygon((left + right) / 2, em / 14, ElementColor.of(-1), CHECK_MARK);
            else rounded(left + 1, right - 1, 1.15 * em - 2, 1, field);
        }
        write(node.label(), right + gap, 0, 1);
        return marks();
    }

    private List<Marks> marks() {
        return List.of(new Marks.Areas(areas), typesetter.placed(texts));
    }

    /** Writes the label at the left, and returns the x at which the control starts. */
    private double writeLabel() {
        write(node.label(), box.left(), 0, 1);
        double width = Math.max(node.labelWidth(), widthOf(node.label()));
        return box.left() + (width > 0 ? width + gap : 0);
    }

    private void frame(double left, ElementColor fill) {
        double start = Math.round(left);
        rounded(start, box.right(), box.height(), 5, rule);
        rounded(start + 1, box.right() - 1, box.height() - 2, 4, fill);
    }

    private void rounded(double left, double right, double height, double radius, ElementColor color) {
        areas.add(Marks.Area.flat(
                new RoundRectangle2D.Double(left, bottomOf(height), right - left, height, 2 * radius, 2 * radius),
                dimmed(color)));
    }

    /** Browsers put boxes on whole pixels. */
    private double bottomOf(double height) {
        return Math.floor(middle - height / 2 + 0.25);
    }

    private void polygon(double x, double scale, ElementColor color, double[] corners) {
        areas.add(Marks.Area.flat(
                Marks.path(List.of(IntStream.range(0, corners.length / 2)
                        .mapToObj(i -> new Vec2(x + scale * corners[2 * i], middle + scale * corners[2 * i + 1]))
                        .toList())),
                dimmed(color)));
    }

    private void write(String content, double x, double anchor, double opacity) {
        var style =
                new TextStyle(em, false, new Rgba(dimmed(text.faded(opacity)).packed()));
        texts.add(new PlacedText(TextRun.plain(content), style, new Vec2(x, middle), new Vec2(anchor, 0.5), 0));
    }

    private ElementColor dimmed(ElementColor color) {
        return node.enabled() ? color : field.toward(color, 0.45);
    }

    private double widthOf(String text) {
        return em * Face.REGULAR.advance(text);
    }

    private String fitted(String text, double room) {
        int end = 0;
        while (end < text.length() && widthOf(text.substring(0, text.offsetByCodePoints(end, 1))) <= room)
            end = text.offsetByCodePoints(end, 1);
        return text.substring(0, end);
    }
}
