package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnCellsTest extends TableReading {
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
    void aStrayIsMissingWhereverItStands() throws IOException {
        Table table = read("k,x\n" + "1,1.50\n".repeat(30_000) + "2,late\n3,<0.1\n");
        assertThat(table.field("x").summary().getCount()).isEqualTo(30_000);
        assertThat(warnings).singleElement().asString().contains("line 30002 and 1 more: \"late\"", "\"x\"");
        assertReads(
                "d,x\n2020-01-01,1\noffen,2\n2020-01-03,3\n", "d (date): 2020-01-01 _ 2020-01-03 / x (number): 1 2 3");
        assertReads("k;x\n1;1,5\n2;k. A.\n3;2,5*\n4;3,5\n", "k (number): 1 2 3 4 / x (number): 1.5 _ _ 3.5");
        assertReads("k;x\n1;1,5\n2;2.25\n3;3,5\n", "k (number): 1 2 3 / x (number): 1.5 _ 3.5");
        assertThat(read("k,x\n" + "1,<LOD\n".repeat(20_000) + "1,0.5\n".repeat(9000))
                        .field("x")
                        .summary()
                        .getSum())
                .isEqualTo(4500);
    }

    @Test
    void manyDifferentWordsMakeTextOfAllCellsAsTheyWereWritten() throws IOException {
        String codes =
                IntStream.range(0, 9000).mapToObj(i -> "2,PC-" + i + "\n").collect(Collectors.joining());
        Table table = read("k,x\n" + "1,1.50\n".repeat(30_000) + codes);
        assertThat(table.field("x").categoryNames()).startsWith("1.50", "PC-0").hasSize(9001);
        assertThat(warnings).singleElement().asString().contains("line 30002: \"PC-0\" in column \"x\"", "--missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1.5 °C~-2 °C~0         | °C   | 1.5 -2 0
        35ms~7ms~1e3ms         | ms   | 35 7 1000
        1,5 m/s2~2,5 m/s2      | m/s2 | 1.5 2.5
        1 day~2 days~3 days    | days | 1 2 3
        3.3V~5V                | V    | 3.3 5
        R$ 1.200,5~-R$ 3~R$ -  | R$   | 1200.5 -3 0
        CHF 5~CHF -7.5         | CHF  | 5 -7.5
        5,5 zł~- zł~7 zł       | zł   | 5.5 0 7
        1,5 €~-   €~4 €        | €    | 1.5 0 4
        $5~$ -~$(7)~$8         | $    | 5 0 -7 8
        5%~7%                  | %    | 5 7
        5 kg~300 g~- kg~7 kg~8 kg | kg | 5 _ _ 7 8
        """)
    void aUnitThatTheCellsShareIsSetAside(String cells, String unit, String values) throws IOException {
        Table table = read("x\ty\n"
                + Stream.of(cells.split("~", -1))
                        .map(cell -> cell + "\t" + cell + "\n")
                        .collect(Collectors.joining()));
        assertThat(spelled(table)).isEqualTo("x (number): " + values + " / y (number): " + values);
        assertThat(table.field("x").unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({"Run 1,Run 2", "R1,R2", "7B,13B", "4th,5th", "5 May,6 May", "5 kg,7 m"})
    void namesWithNumbersHaveNoUnit(String one, String other) throws IOException {
        assertThat(read("k,x\n1," + one + "\n2," + other + "\n").field("x").categoryNames())
                .containsExactly(one, other);
    }

    @Test
    void monthlyDatesSettleTheirOrder() throws IOException {
        assertReads("d\n01/11/1958\n01/12/1958\n01/01/1959\n", "d (date): 1958-11-01 1958-12-01 1959-01-01");
        assertReads("d\n7/5/1958\n10/5/1958\n1/5/1959\n", "d (date): 1958-07-05 1958-10-05 1959-01-05");
        assertThat(warnings).isEmpty();
        assertReads("d\n01/03/1958\n01/04/1958\n", "d (date): 1958-03-01 1958-04-01");
        assertReads("d\n03/01/1958\n04/01/1958\n", "d (date): 1958-03-01 1958-04-01");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("--date-order"));
        assertThatThrownBy(() -> read("d\n01/03/1958\n02/03/1958\n03/03/1958\n"))
                .hasMessageContaining("ambiguous");
    }

    @Test
    void serialsUnderTheNameOfADateGetAHint() throws IOException {
        assertReads("Datum,updates\n45352,45352\n", "Datum (number): 45352 / updates (number): 45352");
        assertThat(warnings).singleElement().asString().contains("\"Datum\"", "45352 is 2024-03-01");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        850~920~1.1k~1.4k~2.0k | 850 920 1100 1400 2000
        850~920~990~1.1k       | 850 920 990 1100
        $900K~$1.2M~-$2B       | 900000 1200000 -2000000000
        12~7 K~1,5 M           | 12 7000 1500000
        """)
    void magnitudesMultiplyTheirNumbers(String cells, String values) throws IOException {
        assertThat(spelled(read("k\tx\n1\t" + cells.replace("~", "\n1\t")))).endsWith("x (number): " + values);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100.00~50.00 DR~20.00 DR | "100.00" and "50.00 DR"
        5%~6%~0.07               | "5%" and "0.07"
        0.05~0.06~7%             | "0.05" and "7%"
        $5~$6~€7                 | "$5" and "€7"
        850~1.2M~1.4M            | "850" and "1.2M"
        """)
    void numbersWhoseUnitsDifferAreNamedAndShareNoLabel(String cells, String named) throws IOException {
        assertThat(read("k\tx\n1\t" + cells.replace("~", "\n1\t")).field("x").unit())
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("column \"x\" has both " + named);
    }

    @Test
    void zeroNeedsNoUnit() throws IOException {
        assertThat(read("k,x\n1,0\n2,5 kg\n3,6 kg\n").field("x").unit()).isEqualTo("kg");
        assertThat(warnings).isEmpty();
    }

    @Test
    void naIsANameAmongCodes() throws IOException {
        assertReads(
                "a,b,c\nNA,NA,NA\nEU,MALE,TRUE\nAPAC,FEMALE,FALSE\n",
                "a (text): NA EU APAC / b (text): _ MALE FEMALE / c (text): _ TRUE FALSE");
        assertReads("a,n\nEU,1\nNA,2\nOther,3\n", "a (text): EU NA Other / n (number): 1 2 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        when;09.2022;10.2022   | (date): 2022-09-01 2022-10-01
        Monat;10.2022;11.2022  | (date): 2022-10-01 2022-11-01
        date;20231231;20240101 | (date): 2023-12-31 2024-01-01
        m;Nov-22;Dec-22;Jan-23 | (date): 2022-11-01 2022-12-01 2023-01-01
        m;Dec-98;Dec-99        | (date): 1998-12-01 1999-12-01
        rate;10.2022;11.2021   | (number): 10.2022 11.2021
        id;20231231;20240101   | (number): 20231231 20240101
        d;Jan-30;Jan-31;Feb-01 | (text): Jan-30 Jan-31 Feb-01
        """)
    void aWholeColumnShowsWhetherItHoldsDates(String cells, String expected) throws IOException {
        assertThat(spelled(read(cells.replaceFirst(";", "\tv\n").replace(";", "\t1\n") + "\t1\n")))
                .contains(expected + " / v");
    }
}
