package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest extends TableReading {
    private static final String AB = "a (number): 1 3 / b (number): 2.5 4";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1,2.5\n3,4",
                "a;b\r1;2,5\r3;4\r",
                "\ufeffa\tb\r\n\r\n1\t2,5\r\n\t\r\n3\t4\r\n\u001a",
                "  a   b\n  1 \t2.5\n  3   4  # last\n",
                "a b\n1 2,5\n3 4\n",
                "a, b\n\"1\", \"2,5\"\n3 , 4\n",
                "a,b,\n1,2.5,\n3,4,\n",
                "a,b\n1,2.5,\n3,4,\n",
                "sep=:\na:b\n1:2.5\n3:4\n",
                "Results of the run\nMade in May, by the lab\n\na,b\n1,2.5\n3,4\n",
                "Results,\n,\na,b\n1,2.5\n3,4\n",
                "# made \"today\n# a b\n1 2.5\n# pause for a while\n3 4\n",
                "#a,b\n1,2.5\n3,4\n",
                "| a | b |\n|---|----:|\n| 1 | 2.5 |\n| 3 | 4 |\n"
            })
    void aTableAsPeopleSaveItReadsAsACleanOne(String text) throws IOException {
        assertReads(text, AB);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,b~1,2.5~a,b~3,4~        | line 3: left out as a repeated header
        a,b~1,2.5~3,4~Total,6.5~  | line 4: left out as a row of totals ("Total"); --keep-summaries (TableOptions.keepSummaries) keeps such rows
        a,b~1,2.5~3,4~~Source: us | line 5: left out as a note
        a,b~1,2.5~#9,9~3,4~#8,8~  | line 3 and 1 more: left out as a comment
        """)
    void whatIsLeftOutIsSaid(String text, String warning) throws IOException {
        assertReads(text.replace('~', '\n'), AB);
        assertThat(warnings).containsExactly("input: " + warning);
    }

    @Test
    void namesAreMadeWhereTheyLack() throws IOException {
        assertReads("1,x\n2,y\n", "column 1 (number): 1 2 / column 2 (text): x y");
        assertReads("1.5\n2\n", "column 1 (number): 1.5 2");
        assertReads(",a,a\n0,5,6\n1,7,8\n", "column 1 (number): 0 1 / a (number): 5 7 / a (3) (number): 6 8");
        assertReads("\"a\" \"b\"\n\"r1\" 1 2.5\n\"r2\" 3 4\n", "column 1 (text): r1 r2 / " + AB);
        assertReads("t,speed\ns,m/s\n1,2\n3,4\n", "t (s) (number): 1 3 / speed (m/s) (number): 2 4");
        assertReads(
                "name,city\nAda Byron,New York\nBo Li,San Jose\n",
                "name (text): Ada Byron Bo Li / city (text): New York San Jose");
    }

    @Test
    void aCommentNamesTheColumnsOnlyIfItHasANameForEach() throws IOException {
        String rows = "1 2.5\n3 4\n";
        assertReads("# Columns: a b\n# ------\n" + rows, AB);
        for (String header : List.of("# t (s) v [m/s]\n", "# t v\n# s m/s\n"))
            assertThat(read(header + rows).fields().get(0).name()).isEqualTo("t (s)");
        assertReads("# a b\n1 1 2.5\n2 3 4\n", "column 1 (number): 1 2 / " + AB);
        assertThat(warnings).isEmpty();
        assertReads(
                "# mean level\n7 1 2\n9 3 4\n",
                "column 1 (number): 7 9 / column 2 (number): 1 3 / column 3 (number): 2 4");
        assertThat(warnings).singleElement().asString().contains("line 1: the comment has 2 names for 3 columns");
    }

    @Test
    void dashesBelowTheHeaderAreUnits() throws IOException {
        assertReads("a,b\n-,-\n1,2.5\n3,4\n", AB);
        assertReads("a,b\n,-\n1,2.5\n3,4\n", AB);
    }

    @Test
    void oneColumnIsNotSplitAtItsCommasOrSpaces() throws IOException {
        assertReads("x\n1,5\n2,25\n", "x (number): 1.5 2.25");
        assertReads(
                "when\n2020-01-31 10:00\n2020-01-31 11:00\n", "when (date): 2020-01-31T10:00:00 2020-01-31T11:00:00");
        assertReads(
                "when y\n2020-01-31 10:00 1\n2020-01-31 11:00 2\n",
                "when (date): 2020-01-31T10:00:00 2020-01-31T11:00:00 / y (number): 1 2");
    }

    @Test
    void yearsMayBeTheHeader() throws IOException {
        String text = "land,2000,2001\nA,1.5,2\nB,3,4\n";
        assertReads(text, "land (text): A B / 2000 (number): 1.5 3 / 2001 (number): 2 4");
        assertThat(warnings).singleElement().asString().contains("--no-header");
        options = options.header(false);
        assertThat(read(text).rows()).isEqualTo(3);
    }

    @Test
    void noRowIsLostToADirtyCellOrAShortLine() throws IOException {
        assertReads(
                "a,b,c\n1,oops,2\n3,4,5\n6,7\n8,9,10\n",
                "a (number): 1 3 6 8 / b (number): _ 4 7 9 / c (number): 2 5 _ 10");
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(warning -> warning.contains("line 2: \"oops\" does not fit the numbers in column \"b\""))
                .anyMatch(warning -> warning.contains("line 4: fewer than 3 fields"));
        assertReads("k,v\nA,1\nB,oops\nC,3\nD,4\n", "k (text): A B C D / v (number): 1 _ 3 4");
        assertReads("Samples,2\nRate,5\n\nk,v\nA,1\nB,2\n", "k (text): A B / v (number): 1 2");
        assertReads("who,n\nTotal,3\nA,1\nTotal,4\n", "who (text): Total A Total / n (number): 3 1 4");
        assertReads("tint,n\n#ff0000,3\n#00ff00,1\n", "tint (text): #ff0000 #00ff00 / n (number): 3 1");
        assertReads("a,b\nNA,NA\n1,2\n3,4\n", "a (number): _ 1 3 / b (number): _ 2 4");
    }

    @Test
    void optionsOverrideWhatIsFound() throws IOException {
        options = options.skipLines(2).delimiter(':').header(true).missing("-999");
        assertReads("\"open\n7:8\n5:6\n1:-999\n", "5 (number): 1 / 6 (number): _");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,b~1,2~3,4,5~6,7~   | line 3: expected 2 fields, but found 3
        a,b,c~1,2,3~4,5      | line 3: expected 3 fields, but found 2, and the file ends there
        a,b~1,x~2,"y~3,z~    | line 3: a quote is not closed
        a,b~                 | the table has no rows
        ~~                   | the table has no rows
        [{"a": 1}]           | this is JSON, not a table
        """)
    void faultsAreNamed(String text, String problem) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(FileFormatException.class)
                .hasMessageStartingWith("input: " + problem);
    }

    @Test
    void limitsAreKept() {
        String rows = "a,b\n" + "1,2\n".repeat(20_000);
        assertThatThrownBy(() -> read("x".repeat(1_000_001)))
                .hasMessageContaining("line 1: the row is longer than 1000000");
        assertThatThrownBy(() -> read(rows + "1,\"" + "x\n".repeat(2_000_000)))
                .hasMessageContaining("line 20002: the row is longer than 1000000");
        assertThatThrownBy(() -> read("1,".repeat(17_000) + "\n")).hasMessageContaining("more than 16384 fields");
    }

    @Test
    void columnsAreFoundWhateverTheirCase() throws IOException {
        Table table = read("Time,t,T\n1,2,3\n");
        assertThat(Stream.of("TIME", "T", "2").map(name -> table.column(name).get(0)))
                .containsExactly(1.0, 3.0, 2.0);
        assertThatThrownBy(() -> table.column("x")).hasMessage("There is no column \"x\". The columns are: Time, t, T");
    }

    @Test
    void aDirtyFirstRowIsNoHeader() throws IOException {
        assertReads("k,v\nA,about 2\nB,3\nA,4\n", "k (text): A B A / v (number): _ 3 4");
        assertReads("k,v\nA,<2\nB,3\nC,4\n", "k (text): A B C / v (number): _ 3 4");
        assertReads("Sales, by town\nk,v 2020\nB,3\nC,4\n", "k (text): B C / v 2020 (number): 3 4");
    }
}
