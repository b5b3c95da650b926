package dev.plotwire.internal.scene.texts;

import dev.plotwire.protocol.scene.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Texts that lie apart, by the squares that they touch. A square holds few of them, so adding one costs little. */
final class TextGrid {
    private static final int SQUARE = 48;
    /** Squares along a side of the largest picture. */
    private static final int SIDE = 16_384 / SQUARE + 1;

    private final Map<Integer, List<TextBox>> squares = new HashMap<>();

    /** Adds a text if its place is free, and else returns one that lies there. */
    @Nullable
    TextBox claim(TextBox text) {
        Rect bounds = text.bounds();
        List<List<TextBox>> touched = new ArrayList<>();
        for (int x = squareOf(bounds.left()); x <= squareOf(bounds.right()); x++) {
            for (int y = squareOf(bounds.bottom()); y <= squareOf(bounds.top()); y++) {
                List<TextBox> square = squares.computeIfAbsent(x * SIDE + y, fresh -> new ArrayList<>());
                for (TextBox other : square) if (other.overlaps(text)) return other;
                touched.add(square);
            }
        }
        for (List<TextBox> square : touched) square.add(text);
        return null;
    }

    private static int squareOf(double pixel) {
        return (int) Math.max(0, Math.min(SIDE - 1, pixel / SQUARE));
    }
}
