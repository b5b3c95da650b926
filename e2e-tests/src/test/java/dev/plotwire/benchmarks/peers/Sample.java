package dev.plotwire.benchmarks.peers;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The results of some runs, sorted. */
record Sample(List<Double> values) {
    private static final int MOST_RUNS = 11;
    private static final int LEAST_RUNS = 3;
    private static final Duration BUDGET = Duration.ofSeconds(12);

    /** One run, which returns what it measured. */
    interface Run {
        double measure(int index) throws Exception;
    }

    /** Repeats a run, less often if it is slow. Warming up ends early too. */
    static Sample of(int warmUps, Run run) throws Exception {
        int index = 0;
        for (Instant end = Instant.now().plus(BUDGET.dividedBy(2));
                index < warmUps && Instant.now().isBefore(end); ) run.measure(index++);
        List<Double> values = new ArrayList<>();
        Instant end = Instant.now().plus(BUDGET);
        while (values.size() < LEAST_RUNS
                || (values.size() < MOST_RUNS && Instant.now().isBefore(end))) values.add(run.measure(index++));
        return new Sample(values.stream().sorted().toList());
    }

    static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    double median() {
        return (values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2;
    }

    @Override
    public String toString() {
        if (values.size() == 1) return String.format(Locale.ROOT, "%,.0f", median());
        return String.format(
                Locale.ROOT, "%,.0f (%,.0f–%,.0f)", median(), values.get(0), values.get(values.size() - 1));
    }
}
