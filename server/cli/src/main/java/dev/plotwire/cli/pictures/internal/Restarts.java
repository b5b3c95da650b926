package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows at which a rising column of a log jumps back, as steps do when a job resumes from a checkpoint.
 *
 * @param rows those whose value is less than the one before it in the same series
 * @param areRare whether the column may count upward but for these
 * @param areSurelyRare whether it does so whatever its name
 * @param isEven whether it mostly moves by equal steps
 */
record Restarts(BitSet rows, boolean areRare, boolean areSurelyRare, boolean isEven) {
    private static final int RISES_PER_RESTART = 10;

    /** Compares each value with the one before it, within each category if there are any. */
    static Restarts of(Field along, @Nullable Field groups) {
        Column values = along.values();
        double[] last = new double[groups == null ? 1 : groups.categoryNames().size() + 1];
        Arrays.fill(last, Double.NaN);
        var rows = new BitSet();
        int rises = 0;
        int repeats = 0;
        int evenMoves = 0;
        double lastMove = 0;
        double lastRise = 0;
        int evenRises = 0;
        for (int row = 0; row < values.size(); row++) {
            if (Double.isNaN(values.get(row))) continue;
            int group = groups == null ? 0 : ColumnTraits.groupOf(groups, row);
            double change = values.get(row) - last[group];
            last[group] = values.get(row);
            if (change < 0) rows.set(row);
            if (change == 0) repeats++;
            if (!(Math.abs(change) > 0)) continue;
            if (Math.abs(change - lastMove) < 1e-6 * Math.abs(change)) evenMoves++;
            lastMove = change;
            if (change < 0) continue;
            rises++;
            if (Math.abs(change - lastRise) < 1e-6 * change) evenRises++;
            lastRise = change;
        }
        int falls = rows.cardinality();
        // Among few rows, only a name or even steps tell a counter from values that rise by chance.
        boolean countsUp = rises >= RISES_PER_RESTART * falls || (evenRises >= 2 * falls && 2 * evenRises >= rises);
        boolean isNamed = Counters.isNamedAsOne(along);
        // A counter may repeat on any number of rows, as an epoch does.
        boolean moves = rises > (isNamed ? 0 : repeats);
        boolean areRare = moves && (countsUp || (isNamed && rises >= falls));
        return new Restarts(rows, areRare, moves && countsUp, 2 * evenMoves > rises + falls);
    }
}
