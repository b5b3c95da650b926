package dev.plotwire.signals.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.signals.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchGraphTest {
    @Test
    void aChangeAmongManyValuesVisitsFewOfThem() {
        List<State<Integer>> states =
                IntStream.range(0, 10_000).mapToObj(i -> State.of(1)).toList();
        var merged = new AtomicInteger();
        var sum = new Fold<State<Integer>, Integer>(() -> states, state -> state::get, parts -> {
            merged.addAndGet(parts.size());
            return parts.stream().mapToInt(part -> part).sum();
        });
        var told = new AtomicInteger();
        var watcher = new Watcher(told::incrementAndGet);
        var root = new Derived<>(sum::get);
        Reading<Integer> first = watcher.read(root);
        merged.set(0);

        states.get(7777).set(5);
        states.get(7777).set(6);

        assertThat(told).hasValue(1);
        assertThat(first.inputsThen())
                .as("the values that a reading has to check")
                .hasSizeLessThan(10);
        assertThat(watcher.read(root).get()).isEqualTo(10_005);
        assertThat(merged.get()).isLessThan(64);
        assertThat(first.asThen(() -> states.get(7777).get() + " " + sum.get())).isEqualTo("1 10000");
    }

    @Test
    void aReadingKnowsInputsThatChangedWithoutChangingIt() {
        var name = State.of("ab");
        var length = new Derived<>(() -> name.get().length());
        var root = new Derived<>(() -> 2 * length.get());
        var watcher = new Watcher(() -> {});
        watcher.read(root);
        name.set("cd");
        Reading<Integer> second = watcher.read(root);
        name.set("efg");
        assertThat(second.asThen(name::get)).isEqualTo("cd");
    }

    @Test
    void nothingRefersToADependentOnceNobodyWatchesIt() {
        var chooser = new Cell<>(true);
        var one = new Cell<>(1);
        var other = new Cell<>(2);
        var inner = new Derived<>(one::get);
        var root = new Derived<>(() -> chooser.get() ? inner.get() : other.get());
        var watcher = new Watcher(() -> {});
        watcher.read(root);
        assertThat(one.dependents).containsExactly(inner);

        chooser.set(false);
        watcher.read(root);
        assertThat(one.dependents).isNull();

        watcher.close();
        assertThat(other.dependents).isNull();
        assertThat(chooser.dependents).isNull();
    }

    /** Each value picks its inputs by another, so the graph changes shape while several threads write and watch. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void subscribersOfASharedGraphAllEndAtTheLastValue(int seed) {
        var random = new Random(seed);
        List<State<Integer>> states = IntStream.range(0, 6).mapToObj(State::of).toList();
        List<Supplier<Integer>> cached = new ArrayList<>();
        List<Supplier<Integer>> plain = new ArrayList<>();
        states.forEach(state -> {
            cached.add(state::get);
            plain.add(state::get);
        });
        for (int node = 0; node < 14; node++) {
            int[] inputs = random.ints(3, 0, cached.size()).toArray();
            Function<List<Supplier<Integer>>, Supplier<Integer>> over = all -> () -> {
                int first = all.get(inputs[0]).get();
                return (first + all.get(inputs[1 + first % 2]).get()) % 7;
            };
            cached.add(new Derived<>(over.apply(cached))::get);
            plain.add(over.apply(plain));
        }
        var heard = new AtomicIntegerArray(cached.size());
        for (int i = 0; i < cached.size(); i++) {
            int index = i;
            heard.set(index, cached.get(index).get());
            Subscriber.start(cached.get(index), value -> heard.set(index, value));
        }

        for (int round = 0; round < 40; round++) {
            long[] seeds = random.longs(3).toArray();
            CompletableFuture.allOf(LongStream.of(seeds)
                            .mapToObj(Random::new)
                            .map(own -> CompletableFuture.runAsync(
                                    () -> {
                                        for (int write = 0; write < 20; write++) {
                                            states.get(own.nextInt(states.size()))
                                                    .set(own.nextInt(7));
                                            if (write % 5 == 0)
                                                Subscriber.start(cached.get(own.nextInt(cached.size())), value -> {})
                                                        .close();
                                        }
                                    },
                                    task -> new Thread(task).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
            for (int i = 0; i < cached.size(); i++)
                assertThat(List.of(heard.get(i), cached.get(i).get()))
                        .as("round %d, value %d", round, i)
                        .containsOnly(plain.get(i).get());
        }
    }
}
