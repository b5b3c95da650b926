package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For tests that read a table from a string. */
abstract class TableReading {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    TableOptions options = TableOptions.defaults();

    Table read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    Table read(byte[] bytes) throws IOException {
        return TableFiles.read(new ByteArrayInputStream(bytes), options, warnings::add);
    }

    /** Spells a table as "name (type): value value", with a slash between columns and _ for what is missing. */
    static String spelled(Table table) {
        return table.fields().stream()
                .map(field -> field + ": "
                        + IntStream.range(0, table.rows())
                                .mapToObj(field::text)
                                .map(text -> text.isEmpty() ? "_" : text)
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    void assertReads(String text, String expected) throws IOException {
        assertThat(spelled(read(text))).as(text).isEqualTo(expected);
    }
}
