package dev.plotwire.internal.model;

import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Batch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Which palette entry an element has among the siblings of its type, and which entries its own children have. An entry
 * is fixed when the element is added, so that removing one plot never recolors the others.
 */
public final class PaletteSlot {
    /** The entries in use. One is repeated if a plot has gone back to the palette after another took its entry. */
    private record Taken(BitSet indices, List<Integer> repeats) {
        static final Taken NONE = new Taken(new BitSet(), List.of());

        Taken with(int index, boolean isAdded) {
            var changed = new Taken((BitSet) indices.clone(), new ArrayList<>(repeats));
            if (isAdded && indices.get(index)) changed.repeats.add(index);
            else if (isAdded || !changed.repeats.remove((Integer) index)) changed.indices.set(index, isAdded);
            return changed;
        }
    }

    private record Place(PaletteSlot holder, int index) {}

    /** The group within which the element takes an entry; null if it never takes one. */
    public volatile @Nullable Class<?> group;

    /** Gives the slots of other holders, whose children's entries those of this one avoid. */
    public volatile Supplier<List<PaletteSlot>> neighbors = List::of;

    private final State<Optional<Place>> place = State.of(Optional.empty());
    private final State<Boolean> isUsed = State.of(true);
    private final State<Map<Class<?>, Taken>> taken = State.of(Map.of());

    public int index() {
        return place.get().map(Place::index).orElse(0);
    }

    /** Says whether the element lacks a color of its own. One that has leaves its entry to the next sibling. */
    public void use(boolean used) {
        if (used == isUsed.get()) return;
        count(false);
        isUsed.set(used);
        count(true);
    }

    void join(PaletteSlot holder) {
        Class<?> own = group;
        if (own == null) return;
        moveTo(Optional.of(new Place(holder, holder.takenIn(own).indices.nextClearBit(0))));
        // Another thread may have taken that entry before this batch is committed.
        Batch.checkBeforeCommit(
                this,
                () -> place.get().filter(at -> isUsed.get()).ifPresent(at -> {
                    BitSet ofOthers = at.holder.takenIn(own).with(at.index, false).indices;
                    if (ofOthers.get(at.index)) moveTo(Optional.of(new Place(at.holder, ofOthers.nextClearBit(0))));
                }));
    }

    void leave() {
        moveTo(Optional.empty());
    }

    private void moveTo(Optional<Place> next) {
        count(false);
        place.set(next);
        count(true);
    }

    private void count(boolean isAdded) {
        Class<?> own = group;
        if (own == null || !isUsed.get()) return;
        place.get()
                .ifPresent(at -> at.holder.taken.update(old -> {
                    Map<Class<?>, Taken> all = new HashMap<>(old);
                    all.put(own, old.getOrDefault(own, Taken.NONE).with(at.index, isAdded));
                    return all;
                }));
    }

    private Taken takenIn(Class<?> of) {
        Taken own = taken.get().getOrDefault(of, Taken.NONE);
        for (PaletteSlot neighbor : neighbors.get()) {
            BitSet theirs = neighbor.taken.get().getOrDefault(of, Taken.NONE).indices;
            var both = new Taken((BitSet) own.indices.clone(), new ArrayList<>(own.repeats));
            theirs.stream().filter(own.indices::get).forEach(both.repeats::add);
            both.indices.or(theirs);
            own = both;
        }
        return own;
    }
}
