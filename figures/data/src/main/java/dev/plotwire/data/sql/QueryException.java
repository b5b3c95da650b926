package dev.plotwire.data.sql;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A query failed, or took longer than its limit. The cause is the driver's exception, or the timeout. */
public final class QueryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What a driver says before it comes to the engine's message. */
    private static final Pattern PREAMBLE = Pattern.compile("(?s)^.*pending query result\\s+Error: ");

    private static final Pattern QUOTED_STATEMENT = Pattern.compile("(?s)( in|;) SQL statement.*");
    private static final Pattern AFTERWORD =
            Pattern.compile("\\s*($|LINE \\d|Position:|Where:|Hint:|Possible|Candidate|(?i:select) )");

    QueryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns an engine's reason as one line, without the statement that it quotes or its advice on that. */
    static String reasonOf(Throwable refusal) {
        String message =
                PREAMBLE.matcher(String.valueOf(refusal.getMessage()).strip()).replaceFirst("");
        return QUOTED_STATEMENT
                .matcher(message)
                .replaceFirst("")
                .lines()
                .takeWhile(line -> !AFTERWORD.matcher(line).lookingAt())
                .limit(3)
                .map(String::strip)
                .collect(Collectors.joining(" "));
    }
}
