package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Button;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixes all that goes wrong in a long job. In the end a tab equals a fresh one, or says why it does not. */
class SoakTest extends BrowserTest {
    private enum Step {
        APPEND,
        FAIL_IN_LISTENER,
        FAIL_IN_DERIVED,
        CUT,
        STALL,
        RESTART,
        REPUBLISH,
        REVOKE
    }

    private final State<Integer> epoch = State.of(0);
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final Lines line = axis.add(new Lines(of(0), of(0)));
    private final Button button = figure.at(1, 0).add(new Button("Fail"));
    private PlotServer running = PlotServer.builder().token("soak").start();
    private LiveFigure live = running.publish("job", figure);
    private int appended;

    @AfterEach
    void stop() {
        running.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyTabEndsLiveOrSaysWhyNot(long seed) throws IOException {
        line.points.keepLast(200);
        axis.title.bind(epoch.map(value -> {
            if (value < 0) throw new OutOfMemoryError("derived");
            return "Epoch " + value;
        }));
        button.onClick(() -> {
            if (button.value.get() % 2 == 1) throw new Error("listener");
        });
        var random = new Random(seed);
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < 3; i++) steps.addAll(List.of(Step.values()));
        Collections.shuffle(steps, random);
        try (var tunnel = new Tunnel(live.url())) {
            Tab near = open(live.url()).losingRequests().awaitState("ready");
            Tab far = open(tunnel.link()).losingRequests().awaitState("ready");
            List<Tab> revoked = new ArrayList<>();
            for (Step step : steps) {
                append(random);
                switch (step) {
                    case APPEND -> IntStream.range(0, 20).forEach(i -> append(random));
                    case FAIL_IN_LISTENER -> press(near);
                    case FAIL_IN_DERIVED -> epoch.set(-1);
                    case CUT -> tunnel.cut();
                    case STALL -> tunnel.stall();
                    case RESTART -> {
                        running.close();
                        running = PlotServer.builder()
                                .token("soak")
                                .port(running.port())
                                .start();
                        live = running.publish("job", figure);
                    }
                    case REPUBLISH -> {
                        if (random.nextBoolean()) live.close();
                        live = running.publish("job", figure);
                    }
                    case REVOKE -> {
                        Tab guest = open(live.viewOnlyUrl()).losingRequests().awaitState("ready");
                        live.revokeViewOnlyUrl();
                        revoked.add(guest.awaitState("failed"));
                    }
                }
                if (random.nextBoolean()) tunnel.restore();
                if (random.nextBoolean()) epoch.set(appended);
            }
            tunnel.restore();
            epoch.set(appended);
            if (button.value.get() % 2 == 1) press(near);
            near.page.evaluate("document.querySelector('plotwire-figure').shadowRoot.activeElement?.blur()");
            near.page.mouse().move(0, 0);

            Tab fresh = open(live.url()).losingRequests().awaitState("ready");
            assertThat(fresh.page.title()).isEqualTo("Epoch " + appended);
            assertThat(fresh.notice().isVisible()).isFalse();
            for (Tab tab : List.of(near, far)) tab.eventuallySameAs(fresh.picture());
            assertThat(revoked)
                    .hasSize(3)
                    .allSatisfy(
                            tab -> assertThat(tab.awaitState("failed").notice().innerText())
                                    .contains("no longer valid"));
        }
    }

    /** Waits for a scene of the present server first, since a press on its way during a restart is lost. */
    private void press(Tab tab) {
        epoch.set(++appended);
        tab.awaitValue(tab.page::title, "Epoch " + appended);
        int before = button.value.get();
        tab.page.locator(".widget button").click();
        tab.awaitValue(button.value, before + 1);
    }

    private void append(Random random) {
        for (int i = random.nextInt(20); i >= 0; i--) line.points.append(++appended, random.nextGaussian());
    }
}
