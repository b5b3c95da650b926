package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryRowsTest extends TableReading {
    private static final String DATED = "d,a,b\n2020-01-01,12.5,31\n2020-01-02,7.25,44\n2020-01-03,9,18\n";
    private static final String NAMED = "who,a,b\nAda,12.5,31\nBo,7.25,44\nCy,9,18\n";

    private void assertLeftOut(String clean, String dirty) throws IOException {
        Table expected = read(clean);
        warnings.clear();
        Table found = read(dirty);
        assertThat(spelled(found)).isEqualTo(spelled(expected));
        assertThat(found.fields().get(0).categoryNames())
                .isEqualTo(expected.fields().get(0).categoryNames());
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("left out as a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "合計,28.75,93\n",
                "Итого,28.75,\n",
                ",28.75,93\n",
                "Yhteensä,28.75,93\nKeskiarvo,9.58,31\n",
                "Min,7.25,18\nMax,12.5,44\nMoyenne,9.583,31\nSomme,28.75,93\n",
                "Razem,28.75,93\n\nŹródło: GUS,,\n",
                "Fuente: INE,,\n* provisional,,\n© Instituto,,\n(1) revisado,,\n",
                "\nKällor,,\n",
                "Source: Office, Unit 4, London, England\n",
                "Source: Office, London",
                ",出典：総務省,\n"
            })
    void summariesAndNotesBelowATableAreLeftOutInAnyLanguage(String end) throws IOException {
        assertLeftOut(DATED, DATED + end);
        assertLeftOut(NAMED, NAMED + end);
    }

    @Test
    void aWordOfItsOwnBelowASeriesNeedsNoArithmetic() throws IOException {
        assertLeftOut(DATED, DATED + "Mediaan,9,31\n");
        assertLeftOut("year,v\n2001,5\n2002,9\n", "year,v\n2001,5\n2002,9\nTrend,4\n");
    }

    @Test
    void subtotalsAreLeftOut() throws IOException {
        String more = "2020-02-01,1,2\n2020-02-02,3,5\n";
        assertLeftOut(DATED + more, DATED + "Jan,28.75,93\n" + more + "Feb,4,7\nJahr,32.75,100\n");
        String north = "part,town,n\nN,a,121\nN,b,45\nN,c,17\n";
        String south = "S,d,31\nS,e,8\nS,f,250\n";
        assertLeftOut(north + south, north + "N toplam,,183\n" + south + "S toplam,,289\nGenel,,472\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k,v\nA,10\nB,20\nC,30\n",
                "k,v,w\nA,1,2\nB,2,4\nC,3,6\n",
                "k,v\nA,1\nB,2\nC,4\nD,8\nE,16\nF,32\nG,64\nH,128\nI,256\nJ,512\nK,1024\n",
                "k,v\nA,1\nB,3\nC,2\n",
                "k,v\nA,1\nB,3\nZimbabwe,\n",
                "k,v\nA,1\nB,3\nAlien: Covenant,7\n",
                "firm,a,b\nAlpha,381,93\nBeta,248,67\nGamma,132,32\nTotal,263,101\n",
                "dose,v\n1,10.2\n2,14.8\n5,22.1\ncontrol,8.9\n",
                "k,v\nA,4\nTotal Recall,9\nB,3\n",
                "v,w\n5,1\n9,7\n2,4\noops,3\n",
                "d,v\n2020-01-01,1\n2020-01-02,5\n2020-13-45,2\n",
                "d,v\n2020-01-01,1\nopen,4\n2020-01-02,5\nopen,2\n"
            })
    void rowsThatOnlyResembleThemStay(String text) throws IOException {
        assertThat(read(text).rows()).isEqualTo(text.lines().count() - 1);
    }

    @Test
    void chanceSeldomMakesASummary() throws IOException {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            int bound = (int) Math.pow(10, 1 + random.nextInt(4));
            int width = 1 + random.nextInt(3);
            read(IntStream.range(0, 3 + random.nextInt(20))
                    .mapToObj(row -> random.ints(width, 0, bound)
                            .mapToObj(n -> "," + n)
                            .collect(Collectors.joining("", "item-" + row, "\n")))
                    .collect(Collectors.joining("", "k" + ",a,b,c".substring(0, 2 * width) + "\n", "")));
        }
        assertThat(warnings).hasSizeLessThan(5);
    }

    @Test
    void aTotalIsThatOfAllParts(@TempDir Path folder) throws IOException {
        for (int rows : new int[] {200_001, 250_000}) {
            Path file = Files.writeString(
                    folder.resolve("a.csv"), "k,v\n" + "A,3\n".repeat(rows) + "Celkem," + 3 * rows + "\n");
            List<Table> parts = new ArrayList<>();
            TableFiles.readInParts(file, options, warnings::add, parts::add);
            assertThat(parts.stream().mapToInt(Table::rows).sum()).isEqualTo(rows);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s Total,", "%s Ergebnis,", "%s,Subtotal", "Total,"})
    void aLabelShowsSubtotalsOfSmallNumbers(String label) throws IOException {
        String north = "part,town,n\nNorth,a,12\nNorth,b,8\n";
        String west = "West,c,7\n";
        String south = "South,d,3\nSouth,e,4\n";
        assertLeftOut(
                north + west + south,
                north + label.replace("%s", "North") + ",20\n" + west + label.replace("%s", "West") + ",7\n" + south
                        + label.replace("%s", "South") + ",7\nGrand Total,,34\n");
    }

    @Test
    void summariesAreKeptOnRequest() throws IOException {
        options = options.keepSummaries(true);
        assertThat(read(NAMED + "Total,28.75,93\n").field("who").categoryNames())
                .containsExactly("Ada", "Bo", "Cy", "Total");
        assertThat(warnings).isEmpty();
    }
}
