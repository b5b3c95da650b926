package dev.plotwire.layout;

/** How large a track, a gap or a block is. */
public sealed interface Size {
    /** Returns a size in pixels. */
    static Size fixed(double pixels) {
        return new Fixed(pixels);
    }

    /** Returns a fraction of the room there is: for a track, of what the gaps leave for all tracks together. */
    static Size relative(double fraction) {
        return new Relative(fraction);
    }

    /** Returns all the room there is. */
    static Size fill() {
        return relative(1);
    }

    /** Returns the size that the content asks for or, if it asks for none, an equal share of what is left. */
    static Size auto() {
        return auto(1);
    }

    /** Returns the size that the content asks for or, if it asks for none, a weighted share of what is left. */
    static Size auto(double weight) {
        return new Auto(weight, true);
    }

    /** Returns a weighted share of what is left, whatever the track's content asks for. */
    static Size share(double weight) {
        return new Auto(weight, false);
    }

    /** Returns, for a column, a multiple of a row's height; for a row, a multiple of a column's width. */
    static Size aspect(int otherTrack, double ratio) {
        return new Aspect(otherTrack, ratio);
    }

    /** See {@link Size#fixed}. */
    record Fixed(double pixels) implements Size {
        /** Checks the number. */
        public Fixed {
            Amounts.requireAtLeastZero("A fixed size", pixels);
        }
    }

    /** See {@link Size#relative}. */
    record Relative(double fraction) implements Size {
        /** Checks the number. */
        public Relative {
            Amounts.requireAtLeastZero("A relative size", fraction);
        }
    }

    /** See {@link Size#auto(double)} and {@link Size#share}. */
    record Auto(double weight, boolean fitsContent) implements Size {
        /** Checks the number. */
        public Auto {
            Amounts.requireAboveZero("A track's weight", weight);
        }
    }

    /** See {@link Size#aspect}. */
    record Aspect(int otherTrack, double ratio) implements Size {
        /** Checks the number. */
        public Aspect {
            Amounts.requireAboveZero("An aspect ratio", ratio);
        }
    }
}
