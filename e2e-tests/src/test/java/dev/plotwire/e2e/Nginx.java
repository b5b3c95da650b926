package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.programs.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real nginx on a loopback port. Without the program, the test that asks for one is skipped. */
final class Nginx implements AutoCloseable {
    final int port;
    private final Process process;

    Nginx(Path folder, int port, String locations) throws IOException {
        this.port = port;
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid;
                events {}
                http {
                  access_log off;
                  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
                  server { listen 127.0.0.1:%d; %s }
                }""".formatted(port, locations));
        process = new ProcessBuilder(
                        Programs.require("nginx"), "-e", "stderr", "-p", folder + "/", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("nginx.log").toFile())
                .start();
        // It writes this once it listens.
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("nginx.log")))
                    .isTrue();
            Thread.onSpinWait();
        }
    }

    static int freePort() throws IOException {
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
