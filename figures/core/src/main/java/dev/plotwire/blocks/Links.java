package dev.plotwire.blocks;

import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The axes that share one direction's limits with an axis. All of them hold the same list. */
final class Links {
    private final Axis owner;
    private final Function<Axis, Links> sameDirectionOf;
    private final State<List<Axis>> members;

    Links(Axis owner, Function<Axis, Links> sameDirectionOf) {
        this.owner = owner;
        this.sameDirectionOf = sameDirectionOf;
        this.members = State.of(List.of(owner));
    }

    List<Axis> members() {
        return members.get();
    }

    Axis join(Axis... others) {
        Signal.batch(() -> share(Stream.concat(Stream.of(owner), Stream.of(others))
                .flatMap(axis -> sameDirectionOf.apply(axis).members().stream())
                .distinct()
                .toList()));
        return owner;
    }

    void leave() {
        share(members().stream().filter(axis -> !axis.equals(owner)).toList());
        share(List.of(owner));
    }

    private void share(List<Axis> group) {
        group.forEach(axis -> sameDirectionOf.apply(axis).members.set(group));
    }
}
