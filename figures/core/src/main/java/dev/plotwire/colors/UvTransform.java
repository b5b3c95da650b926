package dev.plotwire.colors;

/** Changes where a texture is read: (u, v) becomes (uu·u + uv·v + uShift, vu·u + vv·v + vShift). */
public record UvTransform(double uu, double uv, double uShift, double vu, double vv, double vShift) {
    /** Changes nothing. */
    public static final UvTransform NONE = new UvTransform(1, 0, 0, 0, 1, 0);

    /** Swaps left and right. */
    public static final UvTransform FLIP_U = new UvTransform(-1, 0, 1, 0, 1, 0);

    /** Swaps top and bottom. */
    public static final UvTransform FLIP_V = new UvTransform(1, 0, 0, 0, -1, 1);

    /** Shows the texture a quarter turn counter-clockwise. */
    public static final UvTransform TURN_LEFT = new UvTransform(0, 1, 0, -1, 0, 1);

    /** Shows the texture a quarter turn clockwise. */
    public static final UvTransform TURN_RIGHT = new UvTransform(0, -1, 1, 1, 0, 0);

    /** Checks that all numbers are finite. */
    public UvTransform {
        if (!Double.isFinite(uu + uv + uShift + vu + vv + vShift))
            throw new IllegalArgumentException("A uv transform needs finite numbers.");
    }

    /** Returns this change of uv followed by another. */
    public UvTransform then(UvTransform next) {
        return new UvTransform(
                next.uu * uu + next.uv * vu,
                next.uu * uv + next.uv * vv,
                next.uu * uShift + next.uv * vShift + next.uShift,
                next.vu * uu + next.vv * vu,
                next.vu * uv + next.vv * vv,
                next.vu * uShift + next.vv * vShift + next.vShift);
    }
}
