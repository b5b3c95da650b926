package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ArraySlice;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Scene;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds what changed between two scenes. It knows records, maps and arrays, and no plot type. */
public final class SceneDiff {
    private final boolean maySplice;

    private SceneDiff(boolean maySplice) {
        this.maySplice = maySplice;
    }

    /** Returns a patch that leaves the arrays of {@code before} as they are, so that several can be applied to it. */
    public static Patch withoutSplices(Scene before, Scene after) {
        return Objects.requireNonNullElse(new SceneDiff(false).diff(before, after), new Patch.Merge(Map.of(), null));
    }

    /** Returns the patch that turns {@code before} into {@code after}, or nothing if they are equal. */
    public static Optional<Patch> between(@Nullable Scene before, Scene after) {
        return Optional.ofNullable(new SceneDiff(true).diff(before, after));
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
        return after.equals(before) ? null : new Patch.Replace(after);
    }

    private @Nullable Patch merge(Map<?, ?> before, Map<?, ?> after) {
        Map<String, Patch> changed = new LinkedHashMap<>();
        after.forEach((key, value) -> {
            Patch patch = diff(before.get(key), value);
            if (patch != null) changed.put(key.toString(), patch);
        });
        List<String> removed = new ArrayList<>();
        for (Object key : before.keySet()) {
            if (!after.containsKey(key)) removed.add(key.toString());
        }
        return changed.isEmpty() && removed.isEmpty()
                ? null
                : new Patch.Merge(changed, removed.isEmpty() ? null : removed);
    }

    private static @Nullable Patch splice(ChunkedArray before, ChunkedArray after) {
        OptionalInt shift = ArraySlice.shift(before, after);
        if (shift.isEmpty()) return before.equals(after) ? null : new Patch.Replace(after);
        List<ArraySlice> changes = ArraySlice.changes(before, after);
        if (changes.isEmpty() && shift.getAsInt() == 0 && before.length() == after.length()) return null;
        // A client keeps a replaced array where it arrived, but has to copy a splice.
        if (changes.stream().mapToLong(ArraySlice::length).sum() > 0.9 * after.length())
            return new Patch.Replace(after);
        return new Patch.Splice(
                shift.getAsInt(),
                after.length(),
                changes.stream()
                        .map(slice -> new Patch.Write(slice.from(), slice))
                        .toList());
    }
}
