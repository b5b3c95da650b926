package dev.plotwire.plots;

import dev.plotwire.scales.Scale;

/** The axis that a recipe is in. Only a flat one has scales other than {@link Scale#IDENTITY}. */
public record Surroundings(Kind kind, Scale xScale, Scale yScale) {
    static final Surroundings PLAIN = new Surroundings(Kind.FLAT, Scale.IDENTITY, Scale.IDENTITY);

    /** The kinds of axis. */
    public enum Kind {
        /** An {@code Axis}. */
        FLAT,
        /** A {@code PolarAxis}. */
        POLAR,
        /** An {@code Axis3} or a {@code Scene3}. */
        SOLID
    }

    /** Returns whether it is a {@code PolarAxis}. */
    public boolean isPolar() {
        return kind == Kind.POLAR;
    }

    /** Returns whether what is straight in data units is straight on the screen. */
    public boolean isLinear() {
        return !isPolar() && xScale.equals(Scale.IDENTITY) && yScale.equals(Scale.IDENTITY);
    }

    /** Returns the scale of y, or else that of x. */
    public Scale scale(boolean ofY) {
        return ofY ? yScale : xScale;
    }

    @Override
    public String toString() {
        if (kind != Kind.FLAT) return isPolar() ? "a polar axis" : "a 3D axis";
        return isLinear() ? "a flat axis" : "an axis with the scales " + xScale + " and " + yScale;
    }
}
