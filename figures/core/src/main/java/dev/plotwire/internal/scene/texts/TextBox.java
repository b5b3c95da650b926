package dev.plotwire.internal.scene.texts;

import dev.plotwire.internal.scene.primitives.PixelExtents;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rectangle around the letters of one text, in the figure's pixels. It may be turned. */
record TextBox(List<TextRun> runs, List<Vec2> corners, Rect bounds) {
    /** The part of a line that is empty above and below most letters, in font sizes. */
    private static final double EMPTY = 0.2;

    private static final double LARGEST_FONT = 512;

    /**
     * Returns null for a text that is blank or whose point is not in view.
     *
     * @param gap the pixels to add on all sides
     */
    static @Nullable TextBox of(Primitive.TextNode node, int index, Screen screen, double gap) {
        Vec3 point = node.points().get(index);
        Vec2 pixel = screen.pixelOf(point);
        if (pixel == null) return null;
        Pose pose = node.pose();
        Vec2 perUnit = screen.pixelsPer(pose.units());
        double size = Math.min(LARGEST_FONT, node.fontSizes().amountAt(index) * Math.abs(perUnit.y()));
        List<TextRun> runs = node.texts().get(index % node.texts().size());
        if (!(size > 0) || runs.stream().allMatch(run -> run.text().isBlank())) return null;
        double heading = pose.directions() == null
                ? 0
                : screen.heading(point, pose.directions().get(index));
        double turn = node.setting().level().amountAt(index) != 0
                ? 0
                : node.setting().upright() && Math.cos(heading) < -1e-9 ? heading + Math.PI : heading;
        double angle = turn + pose.rotations().amountAt(index);
        Vec2 at = pixel.moved(heading, pose.xOffsets().amountAt(index) * perUnit.x())
                .moved(heading + Math.PI / 2, pose.yOffsets().amountAt(index) * perUnit.y());
        if (!Double.isFinite(at.x() + at.y() + angle)) return null;
        Rect lines = PixelExtents.linesOf(node, index, size);
        List<Vec2> corners = new Rect(
                        lines.left(), lines.right(), lines.bottom() + EMPTY * size, lines.top() - EMPTY * size)
                .grown(gap).corners().stream()
                        .map(corner -> at.moved(angle, corner.x()).moved(angle + Math.PI / 2, corner.y()))
                        .toList();
        return new TextBox(runs, corners, Rect.around(corners));
    }

    boolean overlaps(TextBox other) {
        return bounds.overlaps(other.bounds) && !hasSideBefore(other) && !other.hasSideBefore(this);
    }

    /** Returns the start of the text, on one line. */
    String excerpt() {
        String whole =
                runs.stream().map(TextRun::text).collect(Collectors.joining()).replaceAll("[\\s\\p{Cntrl}]+", " ");
        return whole.codePointCount(0, whole.length()) <= 30
                ? whole
                : whole.substring(0, whole.offsetByCodePoints(0, 29)) + "…";
    }

    /** Two rectangles are apart if and only if a side of one has all of the other beyond it. */
    private boolean hasSideBefore(TextBox other) {
        for (int i = 0; i < 4; i++) {
            Vec2 on = corners.get(i);
            Vec2 behind = corners.get((i + 1) % 4);
            boolean isBeyond = true;
            for (Vec2 corner : other.corners)
                isBeyond &=
                        (corner.x() - on.x()) * (on.x() - behind.x()) + (corner.y() - on.y()) * (on.y() - behind.y())
                                >= 0;
            if (isBeyond) return true;
        }
        return false;
    }
}
