package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Button;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to input between a viewer's hand and the program's listener. */
class QueuedInputTest {
    private static final String FIRST_BLOCK = "'order':\\['(\\w+)";

    private final Figure figure = new Figure();

    @Test
    void inputThatWaitsDoesNotRunOnceItsLinkIsRevoked() throws Exception {
        var begun = new Semaphore(0);
        var gate = new CompletableFuture<Boolean>();
        var left = new CountDownLatch(1);
        Button button = figure.at(0, 0).add(new Button("Go"));
        button.onClick(() -> {
            begun.release();
            gate.join();
        });
        figure.onViewerLeave(viewer -> left.countDown());
        PlotServer server = PlotServer.builder().start();
        LiveFigure live = server.publish("a", figure);
        Client viewer = Client.watching(live);
        String id = Client.find(FIRST_BLOCK, viewer.headers.take());
        for (int input = 1; input <= 10; input++) viewer.press(id, input);
        // The answer to this shows that the presses before it have been queued.
        viewer.send("{'kind':'Resized','window':{'width':777,'height':400},'pixelRatio':1}")
                .until("777");
        begun.acquire();

        live.revokeUrl();
        gate.complete(true);

        left.await();
        server.close();
        assertThat(button.value.get()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClickOnABentLineNamesThePointThatItsViewerSawThoughTheWindowHasMovedOn(boolean isPolar) throws Exception {
        Column seen = Column.generate(10, i -> i + 1);
        var points = State.of(Points.of(seen, seen));
        Lines line = new Lines(points).subdivide.set(true);
        var heard = new LinkedBlockingQueue<PointerEvent>();
        line.onClick(heard::add);
        AxisBlock<?> axis = isPolar
                ? figure.at(0, 0).add(new PolarAxis())
                : figure.at(0, 0).add(new Axis()).yScale.set(Scale.LOG10);
        axis.add(line);
        Client viewer = Client.watching(Client.host(figure));
        String first = viewer.headers.take();
        String click =
                "{'kind':'Pointed','action':'CLICK','spot':{'axis':'%s','pointer':%3$s,'layer':'%2$s','index':4,'position':%3$s},'held':{'button':0,'shift':false,'control':false,'alt':false,'meta':false}}"
                        .formatted(
                                Client.find(FIRST_BLOCK, first),
                                Client.find("'plots':\\[[^]]*'([\\w.]+)']", first),
                                "{'x':5,'y':5,'z':0}");
        PointerEvent before = heardAfter(viewer, click, heard);

        Column added = Column.of(11, 12, 13);
        points.update(old -> old.append(Points.of(added, added)).last(10));
        viewer.next();
        PointerEvent after = heardAfter(viewer, click, heard);

        assertThat(after.index()).isEqualTo(before.index());
        assertThat(after.position()).isEqualTo(before.position());
        viewer.send("{'kind':'Acknowledged'}");
        assertThat(heardAfter(viewer, click, heard).position().x())
                .isEqualTo(before.position().x() + 3);
    }

    private static PointerEvent heardAfter(Client viewer, String click, BlockingQueue<PointerEvent> heard)
            throws InterruptedException {
        viewer.send(click);
        return heard.take();
    }

    @Test
    void acknowledgementsDoNotCountAgainstTheEventLimit() throws InterruptedException {
        Axis axis = figure.at(0, 0).add(new Axis());
        Client viewer = Client.watching(Client.host(figure));
        viewer.headers.take();
        for (int frame = 0; frame < 500; frame++) {
            axis.title.set("frame " + frame);
            viewer.until("frame " + frame);
        }
        assertThat(viewer.closeCode).isNotDone();
    }

    @Test
    void acknowledgementsOfNothingDoCount() {
        Client viewer = Client.watching(Client.host(figure));
        for (int i = 0; i < 500; i++) viewer.offer("{'kind':'Acknowledged'}");
        assertThat(viewer.closeReason.join()).contains("10 events per second");
    }
}
