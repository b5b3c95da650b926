package dev.plotwire.data.sql;

import org.jspecify.annotations.Nullable;

/** A query failed, or took longer than its limit. The cause is the driver's exception, or the timeout. */
public final class QueryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    QueryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
