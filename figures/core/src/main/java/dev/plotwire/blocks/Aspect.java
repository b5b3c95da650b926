package dev.plotwire.blocks;

/** The shape of a flat axis's data area. */
public sealed interface Aspect {
    /** That of its cell. */
    Aspect FREE = new Free();

    /** One unit of x is as long as one of y, so that shapes are true. */
    Aspect DATA = new Data();

    /** Returns a fixed ratio of width to height. */
    static Aspect of(double widthPerHeight) {
        return new Ratio(widthPerHeight);
    }

    /** See {@link Aspect#FREE}. */
    record Free() implements Aspect {}

    /** See {@link Aspect#DATA}. */
    record Data() implements Aspect {}

    /** See {@link Aspect#of}. */
    record Ratio(double widthPerHeight) implements Aspect {
        /** Checks the number. */
        public Ratio {
            if (!(widthPerHeight > 0 && Double.isFinite(widthPerHeight))) {
                throw new IllegalArgumentException(
                        "An aspect cannot be " + widthPerHeight + ". Pass a finite number above 0.");
            }
        }
    }
}
