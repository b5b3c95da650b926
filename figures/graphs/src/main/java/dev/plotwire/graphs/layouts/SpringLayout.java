package dev.plotwire.graphs.layouts;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** The forces of Fruchterman and Reingold. Weights are ignored. */
public final class SpringLayout extends IterativeLayout<SpringLayout> {
    static final SpringLayout DEFAULT = new SpringLayout(IterationSettings.of(100), 2, 2);

    private final double spacing;
    private final double temperature;

    private SpringLayout(IterationSettings settings, double spacing, double temperature) {
        super(settings);
        this.spacing = spacing;
        this.temperature = temperature;
    }

    /** Returns a copy whose natural edge length is this times √(4 / nodes). Default: 2. */
    public SpringLayout spacing(double factor) {
        return new SpringLayout(settings, Checks.positive("spacing", factor), temperature);
    }

    /** Returns a copy in which step k moves a node by at most this over k. Default: 2. */
    public SpringLayout temperature(double initial) {
        return new SpringLayout(settings, spacing, Checks.positive("temperature", initial));
    }

    @Override
    SpringLayout with(IterationSettings changed) {
        return new SpringLayout(changed, spacing, temperature);
    }

    @Override
    BooleanSupplier stepper(Embedding embedding, Start start, int wholeSize) {
        double length = spacing * Math.sqrt(4.0 / wholeSize);
        var springs = new SpringForces(length, length * length);
        double gravity = springs.gravityFor(embedding.graph);
        var steps = new AtomicInteger();
        return () -> {
            double most = temperature / steps.incrementAndGet();
            embedding.push(springs.on(embedding, gravity), strength -> Math.min(strength, most));
            return true;
        };
    }
}
