package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest extends TableReading {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1234.5",
                "-1,234.50",
                "-1.234,5",
                "−1 234,5",
                "-1'234.5",
                "(1,234.50)",
                "1234.5-",
                "-$1,234.50",
                "-1\u202f234,50 €",
                "-1.2345E+3",
                "-1.2345D+03",
                "-1234.5%",
                "－１２３４．５"
            })
    void numbersAreReadAsTheyAreShown(String cell) throws IOException {
        assertReads("k\tx\n1\t" + cell + "\n2\t7\n", "k (number): 1 2 / x (number): -1234.5 7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5f",
                "0x10",
                "1-2",
                "1.2.3",
                "12,34,5",
                "1e",
                "1 2",
                "2021-02-30",
                "25:00",
                "13/13/2020",
                "May",
                "5 May"
            })
    void whatOnlyResemblesAValueIsText(String cell) throws IOException {
        assertThat(read("k\tx\n1\t" + cell + "\n").field("x").categoryNames()).containsExactly(cell);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03-24T14:30",
                "2021/3/24 14:30:00",
                "24.03.2021 14:30",
                "24/03/21 2:30 pm",
                "3/24/2021 2:30:00 PM",
                "24-Mar-21 14:30",
                "March 24th, 2021 at 14:30",
                "Wed, 24 Mar 2021 14:30:00 GMT",
                "Wed Mar 24 14:30:00 UTC 2021",
                "24. März 2021 14:30",
                "24 de marzo de 2021 14:30",
                "2021-03-24T20:00:00.000+05:30",
                "2021-03-24 09:30:00 -0500",
                "2021-03-24T15:30+01:00[Europe/Paris]",
                "20210324T143000Z",
                "2021年3月24日 14:30"
            })
    void datesAreReadInAnyUsualForm(String cell) throws IOException {
        assertReads("k\tx\n1\t" + cell + "\n", "k (number): 1 / x (date): 2021-03-24T14:30:00");
    }

    @Test
    void monthsAndQuartersStartOnTheirFirstDay() throws IOException {
        assertReads(
                "a,b,c\n2020-04,Apr 2020,2020 Q2\n",
                "a (date): 2020-04-01 / b (date): 2020-04-01 / c (date): 2020-04-01");
    }

    @Test
    void ambiguousDatesAreRefusedUnlessSomethingSettlesThem() throws IOException {
        String text = "d,x\n01/01/2020,1\n03/04/2020,2\n";
        assertThatThrownBy(() -> read(text))
                .hasMessageContainingAll("line 3: \"03/04/2020\" in column \"d\" is ambiguous", "--date-order");
        assertThat(read(text + "01/01/2020,1\n".repeat(20_000) + "04/13/2020,3\n")
                        .field("d")
                        .text(1))
                .isEqualTo("2020-03-04");
        assertThat(read("d,e\n03/04/2020,13/04/2020\n").field("d").text(0)).isEqualTo("2020-04-03");
        assertThat(read(text.replace('/', '.')).field("d").text(1)).isEqualTo("2020-04-03");
        options = options.dateOrder(DateOrder.MDY);
        assertThat(read(text).field("d").text(1)).isEqualTo("2020-03-04");
    }

    @Test
    void ambiguousNumbersAreSettledByOtherColumnsOrNamed() throws IOException {
        assertReads("a;b\n1.234;0,5\n", "a (number): 1234 / b (number): 0.5");
        assertReads("a;b\n1.234;0.5\n", "a (number): 1.234 / b (number): 0.5");
        assertReads("a,b\n1.234,5\n", "a (number): 1.234 / b (number): 5");
        assertThat(warnings).isEmpty();
        assertReads("a,b\n\"1,234\",5\n", "a (number): 1234 / b (number): 5");
        assertThat(warnings).singleElement().asString().contains("--decimal-mark");
        assertThatThrownBy(() -> read("a;b\n1.234;5\n")).hasMessageContaining("--decimal-mark");
        options = options.decimalMark(',');
        assertReads("a;b\n1.234;5\n", "a (number): 1234 / b (number): 5");
    }

    @Test
    void someMarksAreMissingOnlyAmongValues() throws IOException {
        assertReads(
                "x,s\n1,Na\n#NULL!,NA\n-,-\nNone,None\n,\"\"\ninf,b\n",
                "x (number): 1 _ _ _ Infinity / s (text): Na _ - None b");
    }

    @Test
    void aLateWordMakesTextOfAllCellsAsTheyWereWritten() throws IOException {
        Table table = read("k,x\n" + "1,1.50\n".repeat(30_000) + "2,late\n");
        assertThat(table.field("x").categoryNames()).containsExactly("1.50", "late");
        assertThat(warnings).singleElement().asString().contains("line 30002: \"late\" in column \"x\"", "--missing");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Zürich",
        "UTF-16,Zürich",
        "UTF-16LE,Zürich",
        "windows-1252,Zürich €",
        "windows-1251,Москва и Санкт-Петербург это большие города",
        "Shift_JIS,東京と大阪は日本の大きな都市です"
    })
    void encodingsAreFound(String charset, String city) throws IOException {
        Table table = read(("k,city\n" + "1,x\n".repeat(30_000) + "2," + city + "\n").getBytes(charset));
        assertThat(table.field("city").categoryNames()).containsExactly("x", city);
    }

    @Test
    void anEncodingMayBeGiven() throws IOException {
        options = options.encoding(Charset.forName("windows-1250"));
        assertThat(read("k,city\n1,Łódź\n".getBytes("windows-1250"))
                        .field("city")
                        .text(0))
                .isEqualTo("Łódź");
    }
}
