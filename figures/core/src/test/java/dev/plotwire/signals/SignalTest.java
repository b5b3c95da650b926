package dev.plotwire.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.signals.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignalTest {
    private final State<Integer> a = State.of(1);
    private final State<Integer> b = State.of(10);

    @Test
    void aDerivedValueIsComputedWhenReadAndOncePerChange() {
        var runs = new AtomicInteger();
        Signal<Integer> doubled = a.map(value -> value * 2 + 0 * runs.incrementAndGet());
        a.set(2);
        a.set(3);
        assertThat(runs).hasValue(0);

        assertThat(List.of(doubled.get(), doubled.get())).containsExactly(6, 6);
        b.set(0);
        assertThat(doubled.get()).isEqualTo(6);
        assertThat(runs).hasValue(1);
    }

    @Test
    void aSubscriberHearsEachBatchOnceAndNeverAHalf() {
        List<Integer> heard = new ArrayList<>();
        Subscription subscription =
                Signal.combine(a.map(value -> value), b, Integer::sum).subscribe(heard::add);

        Signal.batch(() -> {
            a.set(2);
            b.set(20);
        });
        a.set(3);
        subscription.close();
        a.set(4);

        assertThat(heard).containsExactly(22, 23);
    }

    @Test
    void anUnchangedDerivedValueIsNoNews() {
        List<Boolean> heard = new ArrayList<>();
        a.map(value -> value > 5).subscribe(heard::add);
        IntStream.rangeClosed(2, 9).forEach(a::set);
        assertThat(heard).containsExactly(true);
    }

    @Test
    void settingTheSameArrayAgainIsAChange() {
        double[] values = {1};
        State<double[]> state = State.of(values);
        Signal<Double> first = state.map(array -> array).map(array -> array[0]);
        assertThat(first.get()).isEqualTo(1);

        values[0] = 2;
        state.set(values);
        assertThat(first.get()).isEqualTo(2);
    }

    @Test
    void aBatchSeesItsOwnWritesAndKeepsNoneIfItThrows() {
        Signal<Integer> sum = Signal.combine(a, b, Integer::sum);
        assertThatThrownBy(() -> Signal.batch(() -> {
                    a.set(5);
                    throw new IllegalStateException("saw " + sum.get());
                }))
                .hasMessage("saw 15");
        assertThat(sum.get()).isEqualTo(11);
    }

    @Test
    void aFailedInnerBatchIsUndoneWhileTheOuterGoesOn() {
        Signal.batch(() -> {
            a.set(2);
            assertThatThrownBy(() -> Signal.batch(() -> {
                        a.set(3);
                        b.set(30);
                        throw new IllegalStateException("inner");
                    }))
                    .hasMessage("inner");
        });
        assertThat(List.of(a.get(), b.get())).containsExactly(2, 10);
    }

    @Test
    void aFailedFunctionThrowsToReadersAndRecovers() {
        Signal<Integer> inverse = a.map(value -> 100 / value);
        a.set(0);
        assertThatThrownBy(inverse::get).isInstanceOf(ArithmeticException.class);
        a.set(4);
        assertThat(inverse.get()).isEqualTo(25);
    }

    @Test
    void aFunctionMayNotWrite() {
        Signal<Integer> impure = a.map(value -> {
            b.set(value);
            return value;
        });
        assertThatThrownBy(impure::get).hasMessageContaining("must not change anything");
        assertThat(b.get()).isEqualTo(10);
    }

    @Test
    void aSubscriberThatFeedsItselfIsStopped() {
        List<Throwable> failures = new ArrayList<>();
        a.subscribe(value -> a.set(value + 1));
        Failures.handling(() -> a.set(0), failures::add);
        assertThat(failures).singleElement().asString().contains("Break the cycle");
    }

    @Test
    void aSubscriberThatKeepsFailingOnTheWritersThreadIsLoggedOnce() {
        Logger logger = Logger.getLogger("dev.plotwire");
        List<String> logged = new ArrayList<>();
        logger.setFilter(entry -> !logged.add(entry.getThrown().getMessage()));
        try {
            a.subscribe(value -> {
                throw new IllegalStateException("first at " + value);
            });
            a.subscribe(value -> {
                throw new IllegalStateException("second at " + value);
            });
            for (int value = 2; value < 100; value++) a.set(value);
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged).containsExactly("first at 2", "second at 2");
    }

    @Test
    void aFailureWithNeitherANameNorAMessageIsStillDescribed() {
        assertThat(Failures.describe(new IllegalStateException() {})).isEqualTo("IllegalStateException");
        assertThat(Failures.messageOf(new IllegalStateException(" "))).isEmpty();
    }

    @Test
    void aSlowReaderKeepsItsMomentAndHoldsUpNoWriter() throws Exception {
        var reading = new Semaphore(0);
        var written = new Semaphore(0);
        Signal<Integer> slow = Signal.computed(() -> {
            int first = a.get();
            reading.release();
            written.acquireUninterruptibly();
            return first + b.get();
        });
        CompletableFuture<Integer> result = CompletableFuture.supplyAsync(slow::get);

        reading.acquire();
        a.set(2);
        b.set(20);
        written.release(2);

        assertThat(result.get()).isEqualTo(11);
        assertThat(slow.get()).isEqualTo(22);
    }

    @Test
    void concurrentBatchesLoseNothingAndAreSeenWhole() throws Exception {
        Set<Integer> differences = ConcurrentHashMap.newKeySet();
        var lastHeard = new AtomicInteger();
        a.subscribe(lastHeard::set);
        Signal<Integer> difference = Signal.combine(b, a, (x, y) -> x - y);
        Runnable writer = () -> IntStream.range(0, 1000).forEach(i -> {
            Signal.batch(() -> {
                a.update(value -> value + 1);
                b.update(value -> value + 1);
            });
            differences.add(difference.get());
        });
        List<Thread> threads =
                Stream.generate(() -> new Thread(writer)).limit(8).toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();

        assertThat(List.of(a.get(), b.get(), lastHeard.get())).containsExactly(8001, 8010, 8001);
        assertThat(differences).containsExactly(9);
    }
}
