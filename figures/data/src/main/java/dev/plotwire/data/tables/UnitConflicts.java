package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notices when the numbers of one column are written with different units, or some with one and some without. */
final class UnitConflicts {
    private @Nullable String firstUnit;
    private String firstCell = "";
    private @Nullable String otherCell;

    /** Takes a cell that was read as a number. Zero and infinity are the same in any unit. */
    void add(double value, String unit, char[] text, int from, int to) {
        if (unit.equals(firstUnit) || otherCell != null || value == 0 || !Double.isFinite(value)) return;
        String cell = new String(text, from, to - from);
        if (firstUnit == null) {
            firstUnit = unit;
            firstCell = cell;
        } else {
            otherCell = cell;
        }
    }

    /** Quotes two cells whose units differ, if there are any. */
    Optional<String> conflict() {
        return Optional.ofNullable(otherCell).map(other -> Source.quoted(firstCell) + " and " + Source.quoted(other));
    }
}
