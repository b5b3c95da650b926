package dev.plotwire.data.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
/** What a {@code TableOptions} says, for a reader other than our own. What is absent is to be found out. */
public record CsvSettings(
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Character decimalMark,
        @Nullable String dateOrder,
        @Nullable Boolean header,
        int skipLines,
        List<String> missing) {
    /** {@code TableOptions} installs this when it is loaded. */
    public static final AtomicReference<@Nullable Function<Object, CsvSettings>> OPENER = new AtomicReference<>();

    public static CsvSettings of(Object options) {
        return Objects.requireNonNull(OPENER.get()).apply(options);
    }
}
