package dev.plotwire.cli.inputs.internal;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Rewords the library's warnings, which name Java API, in terms of the command's flags. */
public final class LibraryWarnings {
    /** It is held here, since the JDK forgets a logger that nothing refers to, and its filter with it. */
    private static final Logger LOGGER = Logger.getLogger("dev.plotwire");

    private LibraryWarnings() {}

    /**
     * Prints the library's warnings as the command's own. Its errors keep their stack traces.
     *
     * @param logScales the scales that --log names
     */
    public static void sendTo(Terminal terminal, String logScales) {
        // A plot is named for its y, which is not to blame for a value of x.
        String hidden = !logScales.contains("x")
                ? "values at 0 or below"
                : "points at an " + (logScales.contains("y") ? "x or y" : "x") + " of 0 or below";
        LOGGER.setFilter(entry -> {
            if (!entry.getLevel().equals(Level.WARNING)) return true;
            terminal.warn(reworded(String.valueOf(entry.getMessage())).replace("values at 0 or below", hidden));
            return false;
        });
    }

    /** Only --log gives the command a scale that cannot show every value. */
    public static String reworded(String message) {
        return message.replaceFirst(
                        "^\\w+(?: (\".*\"))?: (\\d+) of its values cannot be shown on its axis's scale\\..*",
                        "$1 has $2 of its values at 0 or below, where a log scale has no place; leave out --log to see them")
                .replaceFirst("^ has ", "the plot has ")
                .replaceFirst(
                        "\\w+\\.(\\w+)Scale is \\w+, but the data, (from .*), have no positive value\\..*",
                        "The values for $1, $2, are all 0 or below, where a log scale has no place. Leave out --log.");
    }
}
