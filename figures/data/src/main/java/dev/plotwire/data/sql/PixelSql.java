package dev.plotwire.data.sql;

import dev.plotwire.scales.Scale;
import dev.plotwire.sources.View;
import java.util.List;

/** Translates {@link View.Side#pixelOf} to SQL, step for step, so that both round alike. */
final class PixelSql {
    private PixelSql() {}

    static String isWithin(Dialect dialect, String value, View.Side side) {
        return value + " BETWEEN " + dialect.literal(least(side)) + " AND " + dialect.literal(side.to());
    }

    /** Returns the least value in view. A square root's limits may reach below the values that it can show. */
    static double least(View.Side side) {
        return side.scale().equals(Scale.SQRT) ? Math.max(0, side.from()) : side.from();
    }

    /** Returns the expression for a value's pixel, which is valid only for a value in view. */
    static String pixelOf(Dialect dialect, String value, View.Side side) {
        String exact = "(" + scaled(dialect, value, side.scale()) + " - "
                + dialect.literal(side.scale().apply(side.from())) + ") * " + dialect.literal(side.pixelsPerUnit());
        // An engine's logarithm may differ from Java's in the last digit.
        return "greatest(0, least(" + (side.pixels() - 1) + ", CAST(floor(" + exact + ") AS BIGINT)))";
    }

    /** Returns the condition under which a scale can show a value. */
    static String isShown(Dialect dialect, String value, Scale scale) {
        double least =
                scale.equals(Scale.SQRT) ? 0 : Double.isFinite(scale.apply(-1)) ? -Double.MAX_VALUE : Double.MIN_NORMAL;
        return value + " BETWEEN " + dialect.literal(least) + " AND "
                + dialect.literal(Double.isFinite(scale.apply(1)) ? Double.MAX_VALUE : Math.nextDown(1.0));
    }

    static boolean supports(Scale scale) {
        return List.of(Scale.IDENTITY, Scale.LOG10, Scale.LOG2, Scale.LN, Scale.SQRT, Scale.LOGIT, Scale.PSEUDOLOG10)
                .contains(scale);
    }

    private static String scaled(Dialect dialect, String value, Scale scale) {
        if (scale.equals(Scale.IDENTITY)) return value;
        if (List.of(Scale.LOG10, Scale.LOG2, Scale.LN).contains(scale))
            return "log10(" + value + ") * " + dialect.literal(scale.apply(10));
        if (scale.equals(Scale.SQRT)) return "sqrt(" + value + ")";
        if (scale.equals(Scale.LOGIT)) return "ln(" + value + " / (1 - " + value + "))";
        if (scale.equals(Scale.PSEUDOLOG10)) return "sign(" + value + ") * log10(1 + abs(" + value + "))";
        throw new IllegalArgumentException(
                "A SQL source cannot be drawn on the scale " + scale + ". Use Scale.PSEUDOLOG10.");
    }
}
