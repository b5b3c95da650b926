package dev.plotwire.protocol.saved;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import java.util.Map;

/**
 * The precomputed tooltip texts of a saved page.
 *
 * @param states per state, the index of each layer's table, or {@link #SILENT}. Other layers have the usual tooltips.
 */
public record Tooltips(List<TooltipTable> tables, List<Map<String, Integer>> states) {
    /** Stands for a layer whose texts did not fit, and whose usual tooltips would mislead. */
    public static final int SILENT = -1;

    /**
     * The texts of one layer. They are stored line by line, since many share some lines.
     *
     * @param codes for each element in turn, the numbers of its lines, counted from {@link #FIRST_LINE}, and then
     *     {@link #END}; or {@link #USUAL} alone
     */
    public record TooltipTable(List<String> lines, ChunkedArray codes) {
        public static final int END = 0;
        public static final int USUAL = 1;
        public static final int FIRST_LINE = 2;
    }
}
