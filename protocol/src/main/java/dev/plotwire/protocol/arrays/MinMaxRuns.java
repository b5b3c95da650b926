package dev.plotwire.protocol.arrays;

/** The landmarks of each of some equally long runs of values. Filled once, and then only read. */
final class MinMaxRuns {
    static final int BLOCK_LENGTH = 128;
    private static final int MARKS = 5;

    /** The lowest and the highest finite value of each run. */
    private final double[] values;
    /** The indices of each run's landmarks. */
    private final int[] marks;

    private MinMaxRuns(int runs) {
        values = new double[2 * runs];
        marks = new int[MARKS * runs];
    }

    /** Summarizes a chunk's blocks, and in one further run all of them. */
    static MinMaxRuns ofBlocks(double[] chunk) {
        int blocks = (chunk.length + BLOCK_LENGTH - 1) / BLOCK_LENGTH;
        var peaks = new MinMaxRuns(blocks + 1);
        var found = new MinMaxIndices();
        for (int block = 0; block < blocks; block++) {
            found.clear();
            int end = Math.min(chunk.length, (block + 1) * BLOCK_LENGTH);
            for (int i = block * BLOCK_LENGTH; i < end; i++) found.add(i, chunk[i]);
            peaks.put(block, found);
        }
        found.clear();
        for (int block = 0; block < blocks; block++) peaks.addTo(found, block, 0);
        peaks.put(blocks, found);
        return peaks;
    }

    static MinMaxRuns ofChunks(Chunk[] chunks) {
        var peaks = new MinMaxRuns(chunks.length);
        for (int c = 0; c < chunks.length; c++) {
            MinMaxRuns own = chunks[c].peaks();
            System.arraycopy(own.values, own.values.length - 2, peaks.values, 2 * c, 2);
            System.arraycopy(own.marks, own.marks.length - MARKS, peaks.marks, MARKS * c, MARKS);
        }
        return peaks;
    }

    /** Adds a run whose indices count from {@code start}, unless it has finite values that are to count as gaps. */
    boolean addTo(MinMaxIndices found, int run, int start) {
        double low = values[2 * run];
        double high = values[2 * run + 1];
        if (low < found.least || high > found.most) return false;
        int at = MARKS * run;
        if (found.firstGap < 0 && marks[at + 4] >= 0) found.firstGap = start + marks[at + 4];
        if (low > high) return true;
        if (found.first < 0) found.first = start + marks[at];
        found.last = start + marks[at + 1];
        if (low < found.low) {
            found.low = low;
            found.lowest = start + marks[at + 2];
        }
        if (high > found.high) {
            found.high = high;
            found.highest = start + marks[at + 3];
        }
        return true;
    }

    private void put(int run, MinMaxIndices found) {
        values[2 * run] = found.low;
        values[2 * run + 1] = found.high;
        int[] own = {found.first, found.last, found.lowest, found.highest, found.firstGap};
        System.arraycopy(own, 0, marks, MARKS * run, MARKS);
    }
}
