package dev.plotwire.protocol.arrays;

/** The precomputed {@link MinMaxIndices} of equally long runs of values. It is filled once, and then only read. */
final class MinMaxRuns {
    static final int BLOCK_LENGTH = 128;
    private static final int STRIDE = 5;

    /** The lowest and the highest finite value of each run. */
    private final double[] values;
    /** Per run, the indices of its first, last, lowest and highest value and of its first gap. */
    private final int[] indices;

    private MinMaxRuns(int runs) {
        values = new double[2 * runs];
        indices = new int[STRIDE * runs];
    }

    /** Summarizes a chunk's blocks, and in one further run all of them. */
    static MinMaxRuns ofBlocks(double[] chunk) {
        int blocks = (chunk.length + BLOCK_LENGTH - 1) / BLOCK_LENGTH;
        var minMax = new MinMaxRuns(blocks + 1);
        var found = new MinMaxIndices();
        for (int block = 0; block < blocks; block++) {
            found.clear();
            int end = Math.min(chunk.length, (block + 1) * BLOCK_LENGTH);
            for (int i = block * BLOCK_LENGTH; i < end; i++) found.add(i, chunk[i]);
            minMax.put(block, found);
        }
        found.clear();
        for (int block = 0; block < blocks; block++) minMax.addTo(found, block, 0);
        minMax.put(blocks, found);
        return minMax;
    }

    static MinMaxRuns ofChunks(Chunk[] chunks) {
        var minMax = new MinMaxRuns(chunks.length);
        for (int c = 0; c < chunks.length; c++) {
            MinMaxRuns own = chunks[c].minMax();
            System.arraycopy(own.values, own.values.length - 2, minMax.values, 2 * c, 2);
            System.arraycopy(own.indices, own.indices.length - STRIDE, minMax.indices, STRIDE * c, STRIDE);
        }
        return minMax;
    }

    /** Adds a run whose indices count from {@code start}, unless it has finite values that are to count as gaps. */
    boolean addTo(MinMaxIndices found, int run, int start) {
        double low = values[2 * run];
        double high = values[2 * run + 1];
        if (low < found.least || high > found.most) return false;
        int at = STRIDE * run;
        if (found.firstGap < 0 && indices[at + 4] >= 0) found.firstGap = start + indices[at + 4];
        if (low > high) return true;
        if (found.first < 0) found.first = start + indices[at];
        found.last = start + indices[at + 1];
        if (low < found.low) {
            found.low = low;
            found.lowest = start + indices[at + 2];
        }
        if (high > found.high) {
            found.high = high;
            found.highest = start + indices[at + 3];
        }
        return true;
    }

    private void put(int run, MinMaxIndices found) {
        values[2 * run] = found.low;
        values[2 * run + 1] = found.high;
        int[] own = {found.first, found.last, found.lowest, found.highest, found.firstGap};
        System.arraycopy(own, 0, indices, STRIDE * run, STRIDE);
    }
}
