package dev.plotwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.widgets.Button;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the user's code throws is logged and shown, and the next good value is drawn. */
@ParameterizedClass
@MethodSource("failures")
class UserErrorsTest {
    private final Throwable failure;
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final Button button = figure.at(1, 0).add(new Button("Go"));
    private final State<Integer> number = State.of(0);
    private final Logger logger = Logger.getLogger("dev.plotwire");
    private final List<Throwable> logged = new CopyOnWriteArrayList<>();

    UserErrorsTest(Throwable failure) {
        this.failure = failure;
        logger.setFilter(entry -> {
            logged.add(entry.getThrown());
            return false;
        });
    }

    static Stream<Throwable> failures() {
        return Stream.of(
                new IOException("it broke"),
                new InterruptedException("it broke"),
                new Error("it broke"),
                new OutOfMemoryError("it broke"),
                new StackOverflowError("it broke"));
    }

    @AfterEach
    void close() {
        logger.setFilter(null);
    }

    private int unlessOne(int value) {
        if (value == 1) Sources.raise(failure);
        return value;
    }

    @Test
    void inAListener() throws InterruptedException {
        button.onClick(() -> axis.title.set("value " + unlessOne(button.value.get())));
        pressTwice();
    }

    @Test
    void inASubscriber() throws InterruptedException {
        var unused = button.value.subscribe(presses -> axis.title.set("value " + unlessOne(presses)));
        pressTwice();
    }

    @Test
    void inADerivedValue() throws InterruptedException {
        axis.title.bind(number.map(value -> "value " + unlessOne(value)));
        countToTwo();
    }

    @Test
    void inATickFunction() throws InterruptedException {
        axis.xTickFormat.bind(number.map(value -> TickFormat.using(tick -> "value " + unlessOne(value))));
        countToTwo();
    }

    @Test
    void aFailureThatGoesOnIsLoggedOnceWhateverItsMessageSays() throws InterruptedException {
        axis.title.bind(number.map(value -> value == 0 ? "fine" : "" + Integer.parseInt("step " + value)));
        Client viewer = Client.watching(Client.host(figure));
        viewer.headers.take();

        for (int step = 1; step <= 3; step++) {
            number.set(step);
            viewer.until("step " + step);
        }

        assertThat(logged).hasSize(1);
    }

    @Test
    void inASource() throws InterruptedException {
        axis.add(Sources.line(() -> unlessOne(number.get())));
        number.set(1);
        Client viewer = Client.watching(Client.host(figure));
        if (!viewer.headers.take().contains("it broke")) viewer.until("it broke");
        assertThat(logged).contains(failure);

        number.set(2);
        axis.xLimits.set(0, 0.5);
        viewer.until("'F64'");
    }

    private void pressTwice() throws InterruptedException {
        Client viewer = Client.watching(Client.host(figure));
        String id = Client.find("'(\\w+)':\\{'kind':'WidgetNode'", viewer.headers.take());
        viewer.press(id, 1).until("it broke");
        viewer.press(id, 2);
        assertRecovery(viewer);
    }

    private void countToTwo() throws InterruptedException {
        Client viewer = Client.watching(Client.host(figure));
        assertThat(viewer.headers.take()).contains("value 0");
        number.set(1);
        viewer.until("it broke");
        number.set(2);
        assertRecovery(viewer);
    }

    private void assertRecovery(Client viewer) throws InterruptedException {
        viewer.until("value 2");
        assertThat(logged)
                .anySatisfy(entry ->
                        assertThat(Arrays.asList(entry, entry.getCause())).contains(failure));
    }
}
