package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class HardConditionsTest {
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());

    @Test
    void aThousandMegabytesOfChangesLeaveASlowViewerOneSceneAndHoldUpNobody() throws Exception {
        try (PlotServer server = PlotServer.builder().start()) {
            LiveFigure live = server.publish("a", figure);
            Client slow = Client.watching(live);
            Client fast = Client.watching(live);
            slow.headers.take();
            fast.headers.take();
            List<WeakReference<Points>> replaced = new ArrayList<>();
            double[] values = new double[65_536];

            for (int round = 1; round <= 1000; round++) {
                values[0] = round;
                Points megabyte = Points.of(values, values);
                replaced.add(new WeakReference<>(megabyte));
                axis.clear();
                axis.add(new Lines(megabyte));
                axis.title.set("round " + round);
                if (round % 250 == 0) fast.until("round " + round);
            }
            System.gc();

            assertThat(replaced.stream().filter(each -> each.get() != null).count())
                    .isLessThan(5);
            assertThat(slow.headers).isEmpty();
            assertThat(slow.next()).contains("round 1000");
        }
    }

    @Test
    void theLogSaysHowToAllowAnOriginAndWarnsOnceOfPlainHttpAndHoldsNoToken() {
        List<String> lines = new CopyOnWriteArrayList<>();
        var logger = Logger.getLogger("dev.plotwire");
        logger.setFilter(record -> !lines.add(record.getMessage()));
        try (PlotServer local = PlotServer.builder().start()) {
            URI link = local.publish("a", figure).url();
            assertThat(lines).isEmpty();
            assertThatThrownBy(() -> new Client(link, "https://other.example"))
                    .hasCauseInstanceOf(WebSocketHandshakeException.class);
            PlotServer.builder().host("0.0.0.0").start().close();

            assertThat(lines)
                    .hasSize(2)
                    .noneMatch(line -> line.contains(link.getQuery().substring(6)));
            assertThat(lines.get(0)).contains("https://other.example", "allowOrigin");
            assertThat(lines.get(1)).contains("without TLS");
        } finally {
            logger.setFilter(null);
        }
    }
}
