package dev.plotwire.lights;

import java.util.List;

/**
 * How a 3D axis darkens the creases of plots that have {@code ssao} on.
 *
 * @param radius how far off a surface still casts shade, as a fraction of half the axis's longest side
 * @param bias how far a surface has to stand out to cast any, in the same unit
 * @param blur the pixels to each side over which the shade is averaged, from 0 to 8
 */
public record Ssao(double radius, double bias, int blur) {
    /** A radius of 0.5, a bias of 0.025 and a blur of 2. */
    public static final Ssao DEFAULT = new Ssao(0.5, 0.025, 2);

    /** Checks the numbers. */
    public Ssao {
        if (!(radius > 0 && bias >= 0 && Double.isFinite(radius + bias) && blur >= 0 && blur <= 8)) {
            throw new IllegalArgumentException(
                    "Ssao cannot have the radius, bias and blur " + List.of(radius, bias, blur)
                            + ". Pass a radius above 0, a bias of 0 or more, and a blur from 0 to 8.");
        }
    }
}
