package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowTest extends TableReading {
    private final BlockingQueue<Table> tables = new LinkedBlockingQueue<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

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
    void aGrowingFileGivesItsEndedLinesAndStartsOverWhenCut(@TempDir Path folder) throws Exception {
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
