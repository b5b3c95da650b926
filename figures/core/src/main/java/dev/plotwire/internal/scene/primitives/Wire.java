package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.plots.Space;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.TextAccess;
import java.util.List;

/** Converts public data types to the protocol's. Nothing is copied. */
public final class Wire {
    private static final int LONGEST_TEXT = 20_000;

    private Wire() {}

    public static Rgba rgba(Color color) {
        return new Rgba(color.rgba());
    }

    public static List<TextRun> runs(RichText text) {
        List<TextRun> runs = TextAccess.RUNS.of(text);
        long length = runs.stream().mapToLong(run -> run.text().length()).sum();
        if (length > LONGEST_TEXT)
            throw new IllegalArgumentException(
                    "The text that starts with \"" + text.toString().substring(0, 20) + "\" has " + length
                            + " characters. A label may have up to " + LONGEST_TEXT + ".");
        return runs;
    }

    public static Coordinates pixels(List<Vec2> points) {
        ChunkedArray x = ChunkedArray.generate(
                ElementType.F64, points.size(), i -> points.get(i).x());
        ChunkedArray y = ChunkedArray.generate(
                ElementType.F64, points.size(), i -> points.get(i).y());
        return new Coordinates(x, y, null);
    }

    static ChunkedArray array(Column column) {
        return GeometryAccess.VALUES.of(column);
    }

    public static Vec3 vec(Point point) {
        return new Vec3(point.x(), point.y(), point.z());
    }

    static Units units(Space space) {
        return Units.valueOf(space.name());
    }
}
