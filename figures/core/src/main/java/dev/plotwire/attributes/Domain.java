package dev.plotwire.attributes;

/** The range of numbers that an attribute accepts. */
enum Domain {
    FINITE(-Double.MAX_VALUE, Double.MAX_VALUE, "a finite number"),
    SIZE(0, Double.MAX_VALUE, "a finite number of 0 or more"),
    FRACTION(0, 1, "a number from 0 to 1");

    private final double least;
    private final double greatest;
    private final String description;

    Domain(double least, double greatest, String description) {
        this.least = least;
        this.greatest = greatest;
        this.description = description;
    }

    void check(double value) {
        if (!(value >= least && value <= greatest)) {
            throw new IllegalArgumentException(value + " is out of range. Pass " + description + ".");
        }
    }
}
