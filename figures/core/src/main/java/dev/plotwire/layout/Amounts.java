package dev.plotwire.layout;

/** Checks on the numbers that go into a layout. */
final class Amounts {
    private Amounts() {}

    static void requireAtLeastZero(String what, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " cannot be " + value + ". Pass a finite number of 0 or more.");
        }
    }

    static void requireAboveZero(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " cannot be " + value + ". Pass a finite number above 0.");
        }
    }
}
