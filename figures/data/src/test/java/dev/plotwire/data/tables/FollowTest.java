package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowTest extends TableReading {
    private final BlockingQueue<Table> tables = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> said = new LinkedBlockingQueue<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    /** The reader waits for this before it passes on a table. */
    private final ReentrantLock busy = new ReentrantLock();

    private Path folder;
    private Path log;

    @BeforeEach
    void nameTheLog(@TempDir Path temporary) {
        folder = temporary;
        log = folder.resolve("log.csv");
    }

    private static void append(Path file, String text) throws IOException {
        Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void start(String text) throws IOException {
        append(log, text);
        var unused = thread.submit(() -> {
            TableFiles.follow(log, options, this::hear, table -> {
                busy.lock();
                try {
                    tables.add(table);
                } finally {
                    busy.unlock();
                }
            });
            return null;
        });
    }

    private void hear(String warning) {
        warnings.add(warning);
        said.add(warning);
    }

    private void follow(String text, String steps, String losses) throws Exception {
        start(text);
        awaitRows(steps, losses);
    }

    private Table followPipe(String text, int keepLast) throws IOException {
        List<Table> all = new ArrayList<>();
        var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        TableFiles.follow(in, options, keepLast, warnings::add, all::add);
        return all.get(all.size() - 1);
    }

    private void awaitRows(String steps, String losses) throws InterruptedException {
        String expected = "step (number): " + steps + " / loss (number): " + losses;
        String last = "";
        for (Table next; !last.equals(expected) && (next = tables.poll(20, TimeUnit.SECONDS)) != null; )
            last = spelled(next);
        assertThat(last).as("with the warnings %s", warnings).isEqualTo(expected);
    }

    @AfterEach
    void interruptingStopsIt() throws InterruptedException {
        thread.shutdownNow();
        assertThat(thread.awaitTermination(20, TimeUnit.SECONDS)).isTrue();
    }

    private Table await(Predicate<Table> test) throws InterruptedException {
        while (true) {
            Table table = tables.poll(20, TimeUnit.SECONDS);
            assertThat(table).isNotNull();
            if (test.test(table)) return table;
        }
    }

    @Test
    void aGrowingFileGivesItsEndedLinesAndStartsOverWithOtherColumns() throws Exception {
        Path file = Files.createFile(folder.resolve("log.csv"));
        Future<?> following = thread.submit(() -> {
            TableFiles.follow(file, options, warnings::add, tables::add);
            return null;
        });
        Files.writeString(file, "Starting up\nstep,loss\n1,0.5\n2,0.", StandardOpenOption.APPEND);
        assertThat(spelled(await(table -> table.fields().size() == 2)))
                .isEqualTo("step (number): 1 / loss (number): 0.5");
        Files.writeString(file, "25\n" + "3,0.125\n".repeat(20_000) + "4,0.", StandardOpenOption.APPEND);
        assertThat(await(table -> table.rows() == 20_002).column("loss").get(1)).isEqualTo(0.25);
        Files.writeString(file, "75\n", StandardOpenOption.APPEND);
        assertThat(await(table -> table.rows() == 20_003).column("loss").get(20_002))
                .isEqualTo(0.75);
        Files.writeString(file, "a,b\n7,8\n");
        assertThat(spelled(await(table -> table.rows() == 1))).isEqualTo("a (number): 7 / b (number): 8");
        assertThat(following).isNotDone();
    }

    @Test
    void aTruncationKeepsTheRowsAndTheNames() throws Exception {
        follow("step,loss\n1,9\n2,8\n", "1 2", "9 8");
        Files.writeString(log, "3,7\n");
        awaitRows("1 2 3", "9 8 7");
        assertThat(warnings).singleElement().asString().contains("log.csv: the file was cut or replaced");
    }

    @Test
    void aFileThatIsOverwrittenByALongerOneIsReadFromItsStart() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Files.writeString(log, "step,loss\n2,8\n3,7\n4,6\n", StandardOpenOption.WRITE);
        awaitRows("1 2 3 4", "9 8 7 6");
    }

    @Test
    void aTableThatIsSavedAgainWithMoreRowsRepeatsNone() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Path saved = Files.writeString(folder.resolve("saved"), "step,loss\n1,9\n2,8\n");
        Files.move(saved, log, StandardCopyOption.ATOMIC_MOVE);
        awaitRows("1 2", "9 8");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRenamedFileIsStillReadBeforeAndAfterItsSuccessorStarts() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Path old = Files.move(log, folder.resolve("elsewhere"));
        Files.createFile(log);
        append(old, "2,8\n");
        awaitRows("1 2", "9 8");
        append(log, "loss,step\n6,4\n");
        awaitRows("1 2 4", "9 8 6");
        append(old, "3,7\n");
        awaitRows("1 2 3 4", "9 8 7 6");
    }

    @Test
    void followingGoesOnAfterLateRowsInARenamedFile() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Path old = Files.move(log, folder.resolve("log.csv.1"));
        append(log, "4,6\n");
        awaitRows("1 4", "9 6");
        append(old, "2,8\n");
        awaitRows("1 2 4", "9 8 6");
        append(old, "3,7\n");
        awaitRows("1 2 3 4", "9 8 7 6");
        append(log, "5,5\n");
        awaitRows("1 2 3 4 5", "9 8 7 6 5");
    }

    @Test
    void aStreamThatHasEndedStaysOpen() throws IOException {
        var in = new BufferedInputStream(new ByteArrayInputStream("a,b\n1,2\n".getBytes(StandardCharsets.UTF_8)));
        TableFiles.follow(in, options, warnings::add, tables::add);
        assertThat(in.read()).isEqualTo(-1);
    }

    @Test
    void whatWasRotatedAwayWhileTheReaderWasBusyIsReadFromTheCopies() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        busy.lock();
        try {
            append(log, "2,8\n");
            while (!busy.hasQueuedThreads()) Thread.sleep(1);
            append(log, "3,7\n1");
            try (var packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.csv.2.gz")))) {
                Files.copy(log, packed);
            }
            Files.writeString(folder.resolve("log.csv.1"), "4,6\n15,");
            Files.writeString(folder.resolve("log-other.csv"), "99,99\n");
            Files.writeString(log, "5\n");
        } finally {
            busy.unlock();
        }
        awaitRows("1 2 3 14 15", "9 8 7 6 5");
    }

    @Test
    void aCopyThatWasMadeJustBeforeItsFileWasOpenedIsFound() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Instant start = Files.getLastModifiedTime(log).toInstant();
        busy.lock();
        try {
            append(log, "2,8\n");
            while (!busy.hasQueuedThreads()) Thread.sleep(1);
            writeAt(start.plusSeconds(10), "log.csv.3", Files.readString(log));
            writeAt(start.plusSeconds(30), "log.csv", "3,7\n");
        } finally {
            busy.unlock();
        }
        awaitRows("1 2 3", "9 8 7");

        writeAt(start.plusSeconds(20), "log.csv.2", "3,7\n");
        writeAt(start.plusSeconds(40), "log.csv.1", "4,6\n");
        writeAt(start.plusSeconds(50), "log.csv", "5,5\n");
        awaitRows("1 2 3 4 5", "9 8 7 6 5");
    }

    private void writeAt(Instant time, String name, String text) throws IOException {
        Files.setLastModifiedTime(Files.writeString(folder.resolve(name), text), FileTime.from(time));
    }

    @Test
    void aWriterThatKeepsItsPositionAfterATruncationLosesNoRow() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Files.writeString(log, "\0".repeat(200_001) + "2,8\n");
        awaitRows("1 2", "9 8");
        assertThat(warnings).anyMatch(warning -> warning.contains("NUL"));
    }

    @Test
    void paddingThatIsFilledLaterIsNoReplacement() throws Exception {
        follow("step,loss\n1,9\n" + "\0".repeat(100), "1", "9");
        Files.writeString(log, "step,loss\n1,9\n2,8\n", StandardOpenOption.WRITE);
        awaitRows("1 2", "9 8");
    }

    @Test
    void aRemarkAtTheTopOfTheNextFileIsNoHeader() throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Files.writeString(log, "Resuming, please wait\n2,8\n");
        awaitRows("1 2", "9 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    step,phase,loss | 1,train,9 | ain,0.2 | #,train,0.#
                    phase,step,loss | train,1,9 | n,2,0.2 | train,#,0.#
                    step,phase,note | 1,train,a | ain,ok  | #,train,b
                    """)
    void theEndOfALineAtTheTopOfTheNextFileIsNoHeader(String header, String first, String torn, String row)
            throws Exception {
        start(header + "\n" + first + "\n");
        await(table -> table.rows() == 1);
        String rows = IntStream.rangeClosed(100, 104)
                .mapToObj(step -> row.replace("#", "" + step) + "\n")
                .collect(Collectors.joining());
        Files.writeString(log, torn + "\n" + rows);
        Table table = await(next -> next.rows() >= 5);
        assertThat(table.fields()).map(Field::name).containsExactly(header.split(",", -1));
        assertThat(table.column("step").toArray()).startsWith(1).endsWith(104);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ","})
    void wordsAboveRowsThatCarryOnAreNoHeader(String delimiter) throws Exception {
        follow("step loss\n1 9\n2 8\n".replace(" ", delimiter), "1 2", "9 8");
        Files.writeString(log, "Epoch done\n3 7\n4 6\n".replace(" ", delimiter));
        awaitRows("1 2 3 4", "9 8 7 6");
    }

    @Test
    void aWordInTheOnlyRowOfAFileCostsNeitherTheNamesNorTheNumbers() throws Exception {
        start("step,loss\n1,warmup\n");
        await(table -> table.rows() == 1);
        Files.writeString(log, "2,8\n3,7\n4,6\n");
        awaitRows("1 2 3 4", "_ 8 7 6");
    }

    @Test
    void aWordThatComesBeforeAColumnsFirstNumbersIsAGap() throws Exception {
        start("step,loss\n" + "0,\n".repeat(300) + "1,skipped\n");
        await(table -> table.rows() == 301);
        append(log, "2,8\n3,7.5\n4,6\n");
        awaitRows("0 ".repeat(300) + "1 2 3 4", "_ ".repeat(301) + "8 7.5 6");
        append(log, "5,failed\n6,4\n");
        awaitRows("0 ".repeat(300) + "1 2 3 4 5 6", "_ ".repeat(301) + "8 7.5 6 _ 4");
        assertThat(warnings).singleElement().asString().contains("\"loss\"", "count as missing");
    }

    @Test
    void aFewNumbersLeaveAColumnOfWordsAsText() throws Exception {
        for (String rows :
                List.of("1,ok\n".repeat(300) + "2,404\n3,500\n4,503\n", "1,a\n".repeat(300) + "2,7\n".repeat(300)))
            assertThat(followPipe("step,status\n" + rows, 1000).field("status").type())
                    .isEqualTo(Field.Type.TEXT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLogThatIsGoneIsAWarningAndIsWaitedFor(boolean becomesFolder) throws Exception {
        follow("step,loss\n1,9\n", "1", "9");
        Files.delete(log);
        if (becomesFolder) Files.createDirectory(log);
        assertThat(said.poll(20, TimeUnit.SECONDS)).contains("the file is gone");
        Files.deleteIfExists(log);
        append(log, "2,8\n");
        awaitRows("1 2", "9 8");
        assertThat(warnings).filteredOn(warning -> warning.contains("is gone")).hasSize(1);
    }

    @Test
    void theNextFileKeepsTheSpellingOfDatesAndSkipsNoRows() throws Exception {
        options = options.skipLines(1);
        start("Title\nday;size\n31/01/2024;1,5\n");
        await(table -> table.rows() == 1);
        Files.writeString(log, "01/02/2024;1.500\n");
        assertThat(spelled(await(table -> table.rows() == 2)))
                .isEqualTo("day (date): 2024-01-31 2024-02-01 / size (number): 1.5 1500");
    }

    @Test
    void utf16IsFollowedThroughATruncation() throws Exception {
        Files.writeString(log, "\ufeffstep,loss\r\n1,9\r\n", StandardCharsets.UTF_16LE);
        start("");
        awaitRows("1", "9");
        Files.writeString(log, "2,8\n", StandardCharsets.UTF_16LE);
        awaitRows("1 2", "9 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2,0.2,7~    | 1 3     | 9 7    | torn line: expected 2 fields, but found 3
                    2~          | 1 3     | 9 7    | torn line: expected 2 fields, but found 1
                    2,"0.~      | 1 3     | 9 7    | torn line: its quotes do not match
                    2,0.step,loss~ | 1 3  | 9 7    | torn line
                    2step,loss~ | 1 3     | 9 7    | does not fit the numbers
                    2,0.@@@@    | 1 3     | 9 7    | torn line: it did not end
                    @@@@        | 1 3     | 9 7    | NUL bytes
                    2,diverged~ | 1 2 3   | 9 _ 7  | "diverged" does not fit the numbers in column "loss"
                    oops,8~     | 1 _ 3   | 9 8 7  | "oops" does not fit the numbers in column "step"
                    """)
    void aFaultIsAWarningAmongTheFirstRowsAndAfterMany(String fault, String steps, String losses, String warning)
            throws Exception {
        String rows = fault.replace('~', '\n').replace('@', '\0') + "3,7\n";
        follow("step,loss\n1,9\n", "1", "9");
        append(log, rows);
        awaitRows(steps, losses);
        assertThat(warnings).anyMatch(said -> said.contains("line 3: ") && said.contains(warning));

        append(log, "0,0\n".repeat(20_000) + "1,9\n" + rows);
        awaitRows(steps + " 0".repeat(20_000) + " " + steps, losses + " 0".repeat(20_000) + " " + losses);
        assertThat(warnings).anyMatch(said -> said.matches(".*line 2000\\d: .*") && said.contains(warning));
    }

    @Test
    void aHeaderWithAnotherColumnAddsIt() throws Exception {
        for (int rows : new int[] {1, 500}) {
            Table table = followPipe("step,loss\n" + "1,9\n".repeat(rows) + "step,rate,loss\n2,0.1,8\n", 2);
            assertThat(spelled(table)).isEqualTo("step (number): 1 2 / loss (number): 9 8 / rate (number): _ 0.1");
            assertThat(warnings).containsExactly("input: a new header adds \"rate\"");
            warnings.clear();
        }
    }

    @Test
    void aCleanTextGivesTheTableThatReadingItDoes() throws Exception {
        for (String text : List.of(
                "# when\t  v\n 2024-01-31\t 1.5\n2024-02-01   2\n",
                "Title\n\na;b;\n(s);(m);\n1;2,5;\n2;NA;\n",
                "\"a\",\"b\"\r\n\"x, y\",1\r\n\"z\",2\r\nTotal,3\r\n",
                "when v\n2024-01-31 10:00 1\n2024-01-31 11:00 2\n"))
            assertThat(spelled(followPipe(text, 9))).isEqualTo(spelled(read(text)));
    }

    @Test
    void aQuotedFieldMaySpanLines() throws Exception {
        assertThat(spelled(followPipe("step,note\n1,\"a\nb\"\n2,c\n", 9)))
                .isEqualTo("step (number): 1 2 / note (text): a\nb c");
    }

    @Test
    void aWindowKeepsTheLastRowsAndTheirCategories() throws Exception {
        String rows =
                IntStream.range(0, 30_000).mapToObj(i -> i + ",job" + i + "\n").collect(Collectors.joining());
        Table table = followPipe("step,name\n" + rows, 2);
        assertThat(spelled(table)).isEqualTo("step (number): 29998 29999 / name (text): job29998 job29999");
        assertThat(table.field("name").categoryNames()).hasSize(2);
        assertThat(table.droppedRows()).isEqualTo(29_998);
        assertThatThrownBy(() -> followPipe("1\n", 0)).hasMessageContaining("Pass 1 or more");
    }

    @Test
    void aPipeThatEndsWithoutATableIsRefused() {
        assertThatThrownBy(() -> followPipe("", 9)).hasMessageContaining("empty");
        assertThatThrownBy(() -> followPipe("%PDF-1.4", 9)).hasMessageContaining("a PDF");
        assertThatThrownBy(() -> followPipe("day,v\n01/02/2024,1\n", 9)).hasMessageContaining("--date-order");
    }

    @Test
    void aPipeGivesEachLineAtOnceAndEnds() throws Exception {
        Future<?> following;
        try (var out = new PipedOutputStream()) {
            var in = new PipedInputStream(out);
            following = thread.submit(() -> {
                TableFiles.follow(in, options, warnings::add, tables::add);
                return null;
            });
            out.write("1\n".getBytes(StandardCharsets.UTF_8));
            out.flush();
            assertThat(spelled(await(table -> true))).isEqualTo("column 1 (number): 1");
            out.write("2".getBytes(StandardCharsets.UTF_8));
        }
        following.get(20, TimeUnit.SECONDS);
        assertThat(spelled(await(table -> table.rows() == 2))).isEqualTo("column 1 (number): 1 2");
    }
}
