package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** The servers that a test starts, each with its log in a folder. */
final class Processes implements AutoCloseable {
    private final List<Process> started = new CopyOnWriteArrayList<>();
    private final Path logs;

    Processes(Path logs) {
        this.logs = logs;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    Process start(String name, List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(logs.toFile())
                .redirectErrorStream(true)
                .redirectOutput(logs.resolve(name + ".log").toFile())
                .start();
        started.add(process);
        return process;
    }

    /** Waits until a query gives true. */
    void await(String url, String condition) throws InterruptedException {
        SQLException last = null;
        for (long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
                System.nanoTime() - deadline < 0;
                Thread.sleep(300)) {
            assertThat(started)
                    .as("the servers, whose logs are in %s", logs)
                    .allMatch(process -> process.isAlive() || process.exitValue() == 0);
            try (Connection connection = DriverManager.getConnection(url);
                    ResultSet row = connection.createStatement().executeQuery(condition)) {
                if (row.next() && row.getBoolean(1)) return;
            } catch (SQLException notYet) {
                last = notYet;
            }
        }
        throw new AssertionError("Never true: " + condition, last);
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
