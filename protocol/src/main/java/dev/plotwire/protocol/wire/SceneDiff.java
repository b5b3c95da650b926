package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ArrayChange;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Scene;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what changed between two scenes. It knows records, maps, lists and arrays, and no plot type. */
public final class SceneDiff {
    /** A shorter list is sent whole, unless it holds records, of which a part may have changed. */
    private static final int LEAST_SLID_ITEMS = 8;

    /** Keeps the search for a shift linear in a list whose items repeat. */
    private static final int COMPARISONS_PER_ITEM = 8;

    private final boolean maySplice;
    private final boolean mayEditLists;

    private SceneDiff(boolean maySplice, boolean mayEditLists) {
        this.maySplice = maySplice;
        this.mayEditLists = mayEditLists;
    }

    /** Returns a patch that leaves the arrays of {@code before} as they are, so that several can be applied to it. */
    public static Patch withoutSplices(Scene before, Scene after) {
        return Objects.requireNonNullElse(
                new SceneDiff(false, false).diff(before, after), new Patch.Merge(Map.of(), null));
    }

    /** Returns the patch that turns {@code before} into {@code after}, or nothing if they are equal. */
    public static Optional<Patch> between(@Nullable Scene before, Scene after) {
        return Optional.ofNullable(new SceneDiff(true, true).diff(before, after));
    }

    private @Nullable Patch diff(@Nullable Object before, Object after) {
        if (before == after) return null;
        if (maySplice && before instanceof ChunkedArray old && after instanceof ChunkedArray now)
            return splice(old, now);

        if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> now) return merge(old, now);
        if (before instanceof Record old
                && after instanceof Record now
                && old.getClass().equals(now.getClass())
                && !(now instanceof Rgba)) {
            return merge(Records.fields(old), Records.fields(now));
        }
        if (after.equals(before)) return null;
        if (mayEditLists && before instanceof List<?> old && after instanceof List<?> now) return edit(old, now);
        return new Patch.Replace(after);
    }

    /** Sends what a window has added to a list of labels, also where that lies in a record of a short list. */
    private static Patch edit(List<?> before, List<?> after) {
        boolean isShort = before.size() < LEAST_SLID_ITEMS;
        int shift = isShort ? (before.size() == after.size() ? 0 : -1) : shiftBetween(before, after);
        if (shift < 0) return new Patch.Replace(after);
        // A client expects the arrays in a list to stay as they arrived.
        var ofItems = new SceneDiff(false, true);
        Map<String, Patch> items = new LinkedHashMap<>();
        for (int i = isShort ? 0 : before.size() - shift; i < after.size(); i++) {
            Patch patch = ofItems.diff(i + shift < before.size() ? before.get(i + shift) : null, after.get(i));
            if (patch != null) items.put(Integer.toString(i), patch);
        }
        return !isShort || items.values().stream().anyMatch(SceneDiff::editsList)
                ? new Patch.ListEdit(shift, after.size(), items)
                : new Patch.Replace(after);
    }

    private static boolean editsList(Patch patch) {
        return patch instanceof Patch.ListEdit
                || (patch instanceof Patch.Merge merge
                        && merge.changed().values().stream().anyMatch(SceneDiff::editsList));
    }

    /** Returns how many items a list must lose at its start to be the start of another, or -1 if over half. */
    private static int shiftBetween(List<?> before, List<?> after) {
        long budget = (long) COMPARISONS_PER_ITEM * before.size();
        for (int shift = Math.max(0, before.size() - after.size()); shift <= before.size() / 2 && budget > 0; shift++) {
            int same = 0;
            while (shift + same < before.size() && before.get(shift + same).equals(after.get(same))) same++;
            if (shift + same == before.size()) return 2 * same >= after.size() ? shift : -1;
            budget -= same;
        }
        return -1;
    }

    private @Nullable Patch merge(Map<?, ?> before, Map<?, ?> after) {
        Map<?, ?> replaced = before instanceof SharedMap<?, ?> old && after instanceof SharedMap<?, ?> now
                ? now.replacedSince(old).orElse(null)
                : null;
        Map<String, Patch> changed = new LinkedHashMap<>();
        (replaced != null ? replaced : after).forEach((key, value) -> {
            Patch patch = diff(before.get(key), value);
            if (patch != null) changed.put(key.toString(), patch);
        });
        List<String> removed = new ArrayList<>();
        for (Object key : replaced != null ? Set.of() : before.keySet()) {
            if (!after.containsKey(key)) removed.add(key.toString());
        }
        return changed.isEmpty() && removed.isEmpty()
                ? null
                : new Patch.Merge(changed, removed.isEmpty() ? null : removed);
    }

    private static @Nullable Patch splice(ChunkedArray before, ChunkedArray after) {
        ArrayChange change = ArrayChange.between(before, after).orElse(null);
        if (change == null) return before.equals(after) ? null : new Patch.Replace(after);
        if (change.slices().isEmpty() && change.shift() == 0 && before.length() == after.length()) return null;
        // A client keeps a replaced array where it arrived, but has to copy a splice.
        if (change.written() > 0.9 * after.length()) return new Patch.Replace(after);
        return new Patch.Splice(
                change.shift(),
                after.length(),
                change.slices().stream()
                        .map(slice -> new Patch.Write(slice.from(), slice))
                        .toList());
    }
}
