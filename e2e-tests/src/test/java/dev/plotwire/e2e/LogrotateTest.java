package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.InputFiles;
import dev.plotwire.programs.Programs;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows a log that the real logrotate rotates while a thread writes to it. */
class LogrotateTest {
    private static final int ROTATIONS = 12;

    private final ExecutorService threads = Executors.newFixedThreadPool(2);
    private final BlockingQueue<Table> tables = new LinkedBlockingQueue<>();
    private final Semaphore rowsWritten = new Semaphore(0);
    private final AtomicBoolean mustReopen = new AtomicBoolean();
    private final AtomicBoolean mustStop = new AtomicBoolean();

    @TempDir
    Path folder;

    @AfterEach
    void stopTheThreads() throws InterruptedException {
        mustStop.set(true);
        threads.shutdownNow();
        assertThat(threads.awaitTermination(20, TimeUnit.SECONDS)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "create, true",
        "create compress delaycompress, true",
        "copytruncate, true",
        "copytruncate compress, true",
        "copytruncate, false"
    })
    void everyRowInTheFilesArrivesOnceAndInOrder(String directives, boolean appends) throws Exception {
        Programs.require("logrotate");
        Path log = Files.createFile(folder.resolve("run.csv"));
        Path rules = Files.writeString(
                folder.resolve("rules"), "\"" + log + "\" {\nrotate 99\n" + directives.replace(' ', '\n') + "\n}\n");
        Files.setPosixFilePermissions(rules, PosixFilePermissions.fromString("rw-------"));
        Future<?> following = threads.submit(() -> {
            TableFiles.follow(log, TableOptions.defaults(), warning -> {}, tables::add);
            return null;
        });
        Future<Integer> writing = threads.submit(() -> write(log, appends));
        Table table = nextTable();

        for (int i = 0; i < ROTATIONS; i++) {
            Programs.run(
                    "logrotate", "--force", "--state", folder.resolve("state").toString(), rules.toString());
            // The writer goes on with the old file for a while, as it does until a signal reaches it.
            awaitRows(20);
            mustReopen.set(directives.startsWith("create"));
            awaitRows(i % 3 == 0 ? 600 : 20);
        }
        mustStop.set(true);
        int last = writing.get(20, TimeUnit.SECONDS);
        while (table.column("step").get(table.rows() - 1) != last) table = nextTable();

        List<Double> steps =
                Arrays.stream(table.column("step").toArray()).boxed().toList();
        var missed = stepsInFiles();
        steps.forEach(missed::remove);
        assertThat(missed).isEmpty();
        assertThat(steps).isEqualTo(List.copyOf(new TreeSet<>(steps)));
        assertThat(table.column("loss")).isEqualTo(table.column("step").map(step -> step + 0.5));
        assertThat(following).isNotDone();
    }

    private Table nextTable() throws InterruptedException {
        Table table = tables.poll(20, TimeUnit.SECONDS);
        assertThat(table).as("the next table").isNotNull();
        return table;
    }

    private void awaitRows(int count) throws InterruptedException {
        rowsWritten.drainPermits();
        assertThat(rowsWritten.tryAcquire(count, 20, TimeUnit.SECONDS)).isTrue();
    }

    /** Writes a header once and then rows, and returns the last step. */
    private int write(Path log, boolean appends) throws IOException {
        int step = 0;
        while (!mustStop.get()) {
            try (var out = new FileOutputStream(log.toFile(), appends)) {
                if (step == 0) out.write("step,loss\n".getBytes(StandardCharsets.UTF_8));
                while (!mustStop.get() && !mustReopen.getAndSet(false)) {
                    step++;
                    out.write((step + "," + step + ".5\n").getBytes(StandardCharsets.UTF_8));
                    rowsWritten.release();
                    LockSupport.parkNanos(200_000);
                }
            }
        }
        return step;
    }

    /** The rows that logrotate itself discards, between its copy and its truncation, are not among these. */
    private Set<Double> stepsInFiles() throws IOException {
        var steps = new TreeSet<Double>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(file -> file.toString().contains("run.csv")).toList()) {
                try (InputStream bytes = InputFiles.open(file)) {
                    new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("\0", "")
                            .lines()
                            .filter(line -> line.endsWith(".5"))
                            .forEach(line -> steps.add(Double.valueOf(line.substring(0, line.indexOf(',')))));
                }
            }
        }
        assertThat(steps).hasSizeGreaterThan(40 * ROTATIONS);
        return steps;
    }
}
