package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.widgets.Slider;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Sessions on a channel in memory. */
class ViewerSessionTest {
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final Slider<Integer> slider = figure.at(1, 0).add(Slider.ints(0, 9));
    private final PublishedFigure live = Client.host(figure);

    private static String move(String firstHeader, int input, int step) {
        String id = Pattern.compile("'(\\w+)':\\{'kind':'WidgetNode'")
                .matcher(firstHeader)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return "{'kind':'WidgetChanged','input':%d,'block':'%s','value':{'kind':'Stepped','steps':[%d]}}"
                .formatted(input, id, step);
    }

    @Test
    void aSlowViewerSkipsStatesAndHoldsUpNobody() throws Exception {
        Client slow = Client.watching(live);
        Client fast = Client.watching(live);
        slow.headers.take();
        fast.headers.take();
        for (int i = 0; i < 20; i++) {
            axis.title.set("step " + i);
            fast.until("'step " + i + "'");
        }

        assertThat(slow.headers).isEmpty();
        assertThat(slow.next()).contains("'step 19'");
        assertThat(Client.watching(live).headers.take()).contains("'step 19'");
    }

    @Test
    void aFailureIsShownWhileTheLastGoodPictureStays() throws Exception {
        axis.title.bind(slider.value.map(value -> "inverse " + 18 / (value - 3)));
        Client client = Client.watching(live);
        client.headers.take();

        slider.value.set(3);
        // Only the slider changes, since widgets stay live.
        assertThat(client.until("'error'"))
                .containsPattern("^\\{'changed':\\{'blocks':\\{'changed':\\{'\\w+':\\{'changed':\\{'control':")
                .contains(
                        "ArithmeticException",
                        "'readouts':{'value':['3']}}}}}}},'replies':{'changed':{'standsStill':{'value':true}}},'error'")
                .doesNotContain("'removed':['");
        slider.value.set(5);
        assertThat(client.next()).contains("inverse 9", "'removed':['error']");
    }

    @Test
    void aCallbacksFailureIsShown() throws Exception {
        slider.value.subscribe(value -> {
            throw new IllegalStateException("no " + value);
        });
        Client client = Client.watching(live);
        client.send(move(client.headers.take(), 1, 2));
        assertThat(client.until("'error'")).contains("IllegalStateException: no 2");
    }

    @Test
    void aViewerWhoseTickFunctionHangsHoldsUpNoOther() throws Exception {
        var begun = new CountDownLatch(1);
        var gate = new CompletableFuture<Boolean>();
        axis.xTickFormat.set(TickFormat.using(tick -> {
            if (tick > 100) {
                begun.countDown();
                gate.join();
            }
            return "at " + tick;
        }));
        Client stuck = Client.watching(live);
        Client other = Client.watching(live);
        String key = Client.find("'viewKey':'([^']+)'", stuck.headers.take());
        other.headers.take();
        stuck.send(
                        "{'kind':'ViewChanged','view':{'limits':[{'viewKey':'%s','limits':{'low':200,'high':300}}],'cameras':[]}}"
                                .formatted(key))
                .send("{'kind':'Acknowledged'}");
        begun.await();

        axis.title.set("meanwhile");
        other.until("meanwhile");

        gate.complete(true);
        if (!stuck.headers.take().contains("meanwhile")) stuck.until("meanwhile");
    }
}
