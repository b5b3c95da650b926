package dev.plotwire.protocol.scene;

/** How values are spaced along a ruler or a colormap. */
public sealed interface ScaleRule {

    /** Evenly. */
    record LinearScale() implements ScaleRule {}

    /** By their logarithm. */
    record LogScale(double base) implements ScaleRule {}

    /** By their square root. */
    record SqrtScale() implements ScaleRule {}

    /** By the logarithm of their odds. */
    record LogitScale() implements ScaleRule {}

    /** By {@code sign(x) log10(1 + |x|)}. */
    record PseudologScale() implements ScaleRule {}

    /** Evenly from {@code low} to {@code high}, over twice {@code linearDecades}; by their logarithm beyond. */
    record SymlogScale(double low, double high, double linearDecades) implements ScaleRule {}
}
