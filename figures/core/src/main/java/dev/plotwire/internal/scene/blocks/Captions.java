package dev.plotwire.internal.scene.blocks;

import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.text.internal.TextFitting;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.text.internal.WordWrap;
import java.util.List;

/**
 * Wraps titles and labels that are longer than their cell. One is shortened only if the figure's edge would cut it, or
 * if its lines would crowd out the data. What fits is returned itself.
 */
public final class Captions {
    /** A text may stand out this far beyond each end of its cell, which keeps it off the tick labels. */
    private static final double SPARE = 8;
    /** Keeps a text off the figure's edge. */
    private static final double CLEARANCE = 3;
    /** The share of the figure that the lines of one text may take. */
    private static final double LARGEST_SHARE = 0.2;

    private Captions() {}

    /** Fits a level text, which stands at the share {@code align} of its block's width. */
    public static Caption level(Caption caption, BlockModel.Room room, double align) {
        Rect box = room.drawn();
        double most = lengthWithin(room.figure().width(), box.left() + align * box.width(), align);
        return fitted(
                caption, room.offered().width() + 2 * SPARE, most, room.figure().height());
    }

    /** Fits an upright text, which stands at the middle of its block's height. */
    public static Caption upright(Caption caption, BlockModel.Room room) {
        double most = lengthWithin(room.figure().height(), room.drawn().center().y(), 0.5);
        return fitted(
                caption,
                room.offered().height() + 2 * SPARE,
                most,
                room.figure().width());
    }

    /**
     * Fits a text to lengths in pixels.
     *
     * @param most what a line may take if {@code wanted} is too little for a word, or for the text's lines
     * @param across the size of the figure across the lines
     */
    public static Caption fitted(Caption caption, double wanted, double most, double across) {
        TextStyle style = caption.style();
        double length = Math.min(wanted, most);
        if (TextMetrics.measure(caption.runs(), style).width() <= length) return caption;
        int lines = (int) Math.max(2, LARGEST_SHARE * across / (TextMetrics.LINE_HEIGHT * style.size()));
        List<TextRun> runs = WordWrap.of(caption.runs(), style, length);
        if (!TextFitting.fitsWrapped(runs, style, most, lines)) {
            double width = TextFitting.fitsWrapped(caption.runs(), style, most, lines) ? most : length;
            runs = TextFitting.distinct(List.of(caption.runs()), style, width, lines)
                    .get(0);
        }
        return runs.equals(caption.runs()) ? caption : new Caption(runs, style, caption.gap());
    }

    /** Returns the longest text that stays within a figure's side, if its share {@code align} lies before a place. */
    private static double lengthWithin(double side, double place, double align) {
        double before = align > 0 ? (place - CLEARANCE) / align : side;
        double after = align < 1 ? (side - place - CLEARANCE) / (1 - align) : side;
        // A block may still lie outside the figure in an early pass of the layout.
        return Math.max(side / 8, Math.min(before, after));
    }
}
