package dev.plotwire.data.internal;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;

/** Writes JSON for the command, with the Jackson that this module bundles. */
public final class Json {
    private Json() {}

    /** Escaped, the text is the same in any locale. */
    public static String pretty(Object value) throws IOException {
        return JsonMapper.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(value);
    }
}
