package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.plots.Surroundings;

/** Decides for recipes whether their straight edges follow the curves of their axis. */
public final class Bending {
    private Bending() {}

    public static boolean isNeededOn(Surroundings axis) {
        return switch (axis.kind()) {
            case FLAT, SOLID -> false;
            case POLAR -> true;
        };
    }
}
