package dev.plotwire.blocks;

import java.util.List;

/** The proportions of a 3D box. */
public sealed interface Aspect3 {
    /** A cube. */
    Aspect3 EQUAL = of(1, 1, 1);

    /** One data unit is equally long in all directions, so that shapes are true. */
    Aspect3 DATA = new Data();

    /** Returns sides of these lengths, relative to each other. */
    static Aspect3 of(double x, double y, double z) {
        return new Ratios(x, y, z);
    }

    /** See {@link Aspect3#DATA}. */
    record Data() implements Aspect3 {}

    /** See {@link Aspect3#of}. */
    record Ratios(double x, double y, double z) implements Aspect3 {
        /** Checks the numbers. */
        public Ratios {
            if (!(x > 0 && y > 0 && z > 0 && Double.isFinite(x + y + z))) {
                throw new IllegalArgumentException(
                        "A box cannot have the sides " + List.of(x, y, z) + ". Pass finite numbers above 0.");
            }
        }
    }
}
