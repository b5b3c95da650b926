package dev.plotwire.server.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DownloadQueueTest {
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private final DownloadQueue queue = new DownloadQueue(workers);

    @AfterEach
    void close() {
        queue.close();
        workers.shutdown();
    }

    private static byte[] hang() throws InterruptedException {
        new CountDownLatch(1).await();
        return new byte[0];
    }

    @Test
    void workThatHangsIsGivenUpAndMakesRoom() {
        var hung = Stream.generate(() -> queue.add(DownloadQueueTest::hang, Duration.ofMillis(50)))
                .limit(8)
                .toList();

        assertThat(queue.add(() -> new byte[] {7}, Duration.ofHours(1)).join()).containsExactly(7);
        for (var file : hung) assertThatThrownBy(file::join).hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void oneTooManyIsRefusedAtOnce() {
        for (int i = 0; i < DownloadQueue.MOST_WAITING; i++)
            assertThat(queue.add(DownloadQueueTest::hang, Duration.ofHours(1))).isNotDone();

        assertThatThrownBy(() ->
                        queue.add(DownloadQueueTest::hang, Duration.ofHours(1)).join())
                .hasMessageContaining("256 downloads");
    }
}
