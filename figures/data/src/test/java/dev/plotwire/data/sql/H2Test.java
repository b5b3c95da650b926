package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.data.tables.Table;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** An engine whose SQL is not known. */
class H2Test {
    @AutoClose
    private final Database database = Database.at("jdbc:h2:mem:;TIME ZONE=Asia/Tokyo");

    private final SqlTable table = database.query("""
            SELECT * FROM (VALUES
              (1, CAST(46.3 AS REAL), 2.50, 'a', DATE '1500-03-01', TIMESTAMP '2024-03-31 02:30:00.25',
                TIMESTAMP WITH TIME ZONE '2024-03-31 02:30:00+02', TRUE),
              (2, NULL, NULL, NULL, NULL, NULL, NULL, NULL)) v(i, f, price, word, born, seen, zoned, flag)""");

    @Test
    void itsRowsAreRead() {
        Table rows = table.read(9);
        assertThat(rows.fields())
                .extracting(field -> field + " " + field.text(0) + "|" + field.text(1))
                .containsExactly(
                        "I (number) 1|2",
                        "F (number) 46.3|",
                        "PRICE (number) 2.5|",
                        "WORD (text) a|",
                        "BORN (date) 1500-03-01|",
                        "SEEN (date) 2024-03-31T02:30:00.25|",
                        "ZONED (date) 2024-03-31T00:30:00|",
                        "FLAG (text) TRUE|");
        assertThat(table.read(1).rows()).isEqualTo(1);
        assertThat(table.read(0).rows()).isZero();
        assertThat(table.rows()).isEqualTo(2);
    }

    @Test
    void aSourceIsRefusedWhenItIsMade() {
        assertThatThrownBy(() -> table.line("i", "f"))
                .isInstanceOf(QueryException.class)
                .message()
                .contains("H2 cannot answer views", "read()")
                .doesNotContain("SELECT");
        assertThatThrownBy(() -> table.density("seen", "f")).hasMessageContaining("H2 cannot answer views");
    }

    @Test
    void aFailureDoesNotQuoteTheStatement() {
        assertThatThrownBy(() -> database.query("SELECT 1 + FROM")).hasMessage("The query failed: Syntax error");
    }
}
