package dev.plotwire.server.internal;

import java.time.Duration;
import java.util.Arrays;

/** The only threads of ours that keep a JVM from exiting. */
public final class KeepAlive {
    private static final String NAME = "plotwire-keep-alive";
    private static final long POLL_MILLIS = 100;

    private KeepAlive() {}

    /** Holds the JVM until a blocking call returns. */
    public static void until(Runnable wait) {
        var thread = new Thread(wait, NAME);
        thread.setDaemon(false);
        thread.start();
    }

    /** Holds the JVM while the program works, and after that while anyone wants one of the server's figures. */
    static void whileWanted(WebServer server, Duration linger) {
        until(() -> {
            long workEnded = System.nanoTime();
            try {
                while (server.isOpen()) {
                    if (programIsWorking()) workEnded = System.nanoTime();
                    else if (!isWanted(server, workEnded, linger)) return;
                    Thread.sleep(POLL_MILLIS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static boolean isWanted(WebServer server, long workEnded, Duration linger) {
        return server.site.figures().stream()
                .flatMap(served -> served.publication.shared().stream())
                .anyMatch(figure -> figure.presence.isWanted(workEnded, linger));
    }

    // Only this thread's group counts: a launcher such as Maven's waits, outside it, for all of the program's threads.
    private static boolean programIsWorking() {
        Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> !thread.isDaemon()
                        && !thread.getName().equals(NAME)
                        && !thread.getName().equals("DestroyJavaVM"));
    }
}
