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

/** A widget at its value, as {@code widgets.css} has it. */
final class WidgetMarks {
    private static final double THUMB = 16;

    private final WidgetNode node;
    private final Scene.Look look;
    private final Typesetter typesetter;
    private final double em;
    private final double gap;
    private final double middle;
    private final ElementColor field;
    private final ElementColor rule;
    private final ElementColor accent;
    private final List<Marks.Area> areas = new ArrayList<>();
    private final List<PlacedText> texts = new ArrayList<>();

    WidgetMarks(WidgetNode node, Scene.Look look, Typesetter typesetter) {
        this.node = node;
        this.look = look;
        this.typesetter = typesetter;
        em = look.fontSize();
        gap = Math.round(0.7 * em);
        middle = node.box().center().y();
        ElementColor text = ElementColor.of(look.text());
        field = ElementColor.of(look.background()).alpha() == 1
                ? ElementColor.of(look.background())
                : ElementColor.of(text.green() > 0.5 ? 0xff : -1);
        rule = field.toward(text, 0.28);
        accent = ElementColor.of(look.accent());
    }

    List<Marks> marks() {
        Rect box = node.box();
        double label = Math.max(node.labelWidth(), widthOf(node.label()));
        double left = box.left() + (label > 0 ? label + gap : 0);
        Control control = node.control();
        if (control instanceof SwitchControl state) {
            write(node.label(), onOff(state) + gap, 0, 1);
        } else if (control instanceof ButtonControl) {
            frame(box.left(), field.toward(ElementColor.of(look.text()), 0.07));
            write(node.label(), box.center().x(), 0.5, 1);
        } else {
            write(node.label(), box.left(), 0, 1);
            if (control instanceof SliderControl slider) slider(slider, left);
            else frame(left, field);
            if (control instanceof TextControl text)
                write(
                        fitted(text.text().isEmpty() ? text.placeholder() : text.text(), box.right() - left - em),
                        left + 1 + 0.5 * em,
                        0,
                        text.text().isEmpty() ? 0.55 : 1);
            if (control instanceof MenuControl menu) {
                write(
                        fitted(menu.options().get(menu.chosen()), box.right() - left - 2 * em),
                        left + 5 + 0.5 * em,
                        0,
                        1);
                polygon(
                        box.right() - 10,
                        1,
                        ElementColor.of(look.text()),
                        -4.5,
                        1.5,
                        -3.3,
                        2.7,
                        0,
                        -0.6,
                        3.3,
                        2.7,
                        4.5,
                        1.5,
                        0,
                        -3);
            }
        }
        return List.of(new Marks.Areas(areas), typesetter.placed(texts));
    }

    private void slider(SliderControl slider, double left) {
        String readout = String.join(" – ", slider.readouts());
        double right = node.box().right() - Math.max(slider.readoutWidth(), widthOf(readout)) - gap;
        List<Double> thumbs = slider.steps().stream()
                .map(step -> left + THUMB / 2 + (right - left - THUMB) * step / Math.max(1, slider.lastStep()))
                .toList();
        rounded(Math.rint(left), Math.rint(right), 4, 0, rule);
        rounded(thumbs.size() > 1 ? thumbs.get(0) : Math.rint(left), thumbs.get(thumbs.size() - 1), 4, 0, accent);
        for (double x : thumbs) rounded(x - THUMB / 2, x + THUMB / 2, THUMB, THUMB / 2, accent);
        write(readout, right + gap, 0, 1);
    }

    /** Returns its right edge. */
    private double onOff(SwitchControl state) {
        double left = node.box().left();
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
            rounded(left, right, 1.15 * em, 2, state.on() ? accent : field.toward(ElementColor.of(look.text()), 0.55));
            if (state.on())
                polygon(
                        (left + right) / 2,
                        em / 14,
                        ElementColor.of(-1),
                        -5.5,
                        -0.5,
                        -4,
                        1,
                        -1.7,
                        -1.5,
                        3.8,
                        5.3,
                        5.5,
                        4,
                        -1.5,
                        -5);
            else rounded(left + 1, right - 1, 1.15 * em - 2, 1, field);
        }
        return right;
    }

    private void frame(double left, ElementColor fill) {
        double start = Math.round(left);
        rounded(start, node.box().right(), node.box().height(), 5, rule);
        rounded(start + 1, node.box().right() - 1, node.box().height() - 2, 4, fill);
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

    private void polygon(double x, double scale, ElementColor color, double... corners) {
        areas.add(Marks.Area.flat(
                Marks.path(List.of(IntStream.range(0, corners.length / 2)
                        .mapToObj(i -> new Vec2(x + scale * corners[2 * i], middle + scale * corners[2 * i + 1]))
                        .toList())),
                dimmed(color)));
    }

    private void write(String text, double x, double anchor, double strength) {
        texts.add(new PlacedText(
                TextRun.plain(text),
                new TextStyle(
                        em,
                        false,
                        new Rgba(dimmed(ElementColor.of(look.text()).faded(strength))
                                .packed())),
                new Vec2(x, middle),
                new Vec2(anchor, 0.5),
                0));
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
