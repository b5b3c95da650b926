package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class SourcePoolTest {
    @Test
    void threeHundredSourcesAnswerOnAFewThreads() throws InterruptedException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        var full = new CountDownLatch(12);
        var answered = new CountDownLatch(300);
        var figure = new Figure();
        Axis axis = figure.at(0, 0).add(new Axis());
        for (int i = 0; i < 300; i++) {
            axis.add(Sources.line(() -> {
                threads.add(Thread.currentThread());
                full.countDown();
                full.await();
                answered.countDown();
                return true;
            }));
        }
        try (PlotServer server = PlotServer.builder().start()) {
            Client.watching(server.publish("many", figure));
            answered.await();
        }
        assertThat(threads).hasSizeBetween(12, 48);
    }
}
