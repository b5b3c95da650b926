package dev.plotwire.graphs.layouts;

import java.util.Comparator;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Hu's springs and charges, solved from a graph of a few nodes up through ever finer ones. Weights are ignored. */
public final class SfdpLayout extends IterativeLayout<SfdpLayout> {
    static final SfdpLayout DEFAULT = new SfdpLayout(IterationSettings.of(100), 1, 0.2, 0.01);

    /** A graph up to this size is laid out several times, since one try may end in a tangle. */
    private static final int SMALL = 60;

    private static final int TRIES = 6;
    /** Above this size the step only ever shrinks, which halves the work. */
    private static final int LARGE = 500;

    private static final int COARSE_STEPS = 100;
    private static final double COOLING = 0.9;

    private final double length;
    private final double repulsion;
    private final double tolerance;
    private final SpringForces springs;

    private SfdpLayout(IterationSettings settings, double length, double repulsion, double tolerance) {
        super(settings);
        this.length = length;
        this.repulsion = repulsion;
        this.tolerance = tolerance;
        springs = new SpringForces(length, repulsion * length * length);
    }

    /** Returns a copy with another natural length K, which scales the picture. Default: 1. */
    public SfdpLayout springLength(double k) {
        return new SfdpLayout(settings, Checks.positive("springLength", k), repulsion, tolerance);
    }

    /** Returns a copy in which nodes push each other with this times K² / distance. Default: 0.2. */
    public SfdpLayout repulsion(double factor) {
        return new SfdpLayout(settings, length, Checks.positive("repulsion", factor), tolerance);
    }

    /** Returns a copy that stops once a step is less than this share of an edge's length. Default: 0.01. */
    public SfdpLayout tolerance(double share) {
        return new SfdpLayout(settings, length, repulsion, Checks.notNegative("tolerance", share));
    }

    @Override
    SfdpLayout with(IterationSettings changed) {
        return new SfdpLayout(changed, length, repulsion, tolerance);
    }

    @Override
    Embedding start(Adjacency graph, int dimensions, Random random) {
        if (graph.size > SMALL || graph.size < 4) return refined(graph, dimensions, random);
        return Stream.generate(() -> settled(refined(graph, dimensions, random)))
                .limit(TRIES)
                .min(Comparator.comparingDouble(SfdpLayout::repulsionEnergy))
                .orElseThrow();
    }

    @Override
    BooleanSupplier stepper(Embedding embedding, Start start, int wholeSize) {
        double edge = start == Start.GIVEN ? length : embedding.meanEdge(1);
        double gravity = start == Start.OWN ? 0 : springs.gravityFor(embedding.graph);
        return new BooleanSupplier() {
            private double stride =
                    start == Start.GIVEN ? Math.max(1, Math.sqrt(embedding.graph.size) / 10) * edge : 0.5 * edge;
            private double energy = Double.POSITIVE_INFINITY;
            private int falls;

            @Override
            public boolean getAsBoolean() {
                double before = energy;
                energy = embedding.push(springs.on(embedding, gravity), strength -> stride);
                falls = energy < before && (embedding.graph.size <= LARGE || start == Start.GIVEN) ? falls + 1 : 0;
                if (falls == 0) stride *= COOLING;
                else if (falls % 5 == 0) stride /= COOLING;
                return stride >= tolerance * edge;
            }
        };
    }

    /** Returns a start for a connected graph, from the finished layout of a coarser one. */
    private Embedding refined(Adjacency graph, int dimensions, Random random) {
        Embedding embedding = Embedding.scattered(graph, dimensions, random);
        if (graph.size > 4) {
            var coarser = new Coarsening(graph, random);
            coarser.spread(settled(start(coarser.graph, dimensions, random, graph.size > SMALL)), embedding, random);
        }
        springs.balance(embedding);
        return embedding;
    }

    private Embedding start(Adjacency graph, int dimensions, Random random, boolean mayRetry) {
        return mayRetry ? start(graph, dimensions, random) : refined(graph, dimensions, random);
    }

    private Embedding settled(Embedding embedding) {
        BooleanSupplier stepper = stepper(embedding, Start.OWN, embedding.graph.size);
        for (int left = embedding.graph.size > 1 ? COARSE_STEPS : 0; left > 0; )
            left = stepper.getAsBoolean() ? left - 1 : 0;
        return embedding;
    }

    /**
     * Rates a layout. At equilibrium the springs' energy is the same for all layouts, so that of the charges decides.
     */
    private static double repulsionEnergy(Embedding embedding) {
        double energy = 0;
        for (int a = 0; a < embedding.graph.size; a++)
            for (int b = 0; b < a; b++) energy -= StrictMath.log(embedding.distance(a, b));
        return energy;
    }
}
