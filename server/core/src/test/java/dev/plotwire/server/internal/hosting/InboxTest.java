package dev.plotwire.server.internal.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InboxTest {
    private final List<Runnable> queue = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final Inbox inbox = new Inbox((callback, isMove) -> queue.add(callback));

    private boolean offer(ClientMessage.PointerAction action, int mark) {
        var nowhere = new Vec3(0, 0, 0);
        return inbox.offer(
                new ClientMessage.Pointed(
                        action,
                        new ClientMessage.Spot("", nowhere, "", mark, nowhere),
                        new ClientMessage.Held(0, false, false, false, false)),
                200,
                () -> heard.add(action + " " + mark));
    }

    @Test
    void waitingMovesAreMergedButNeverAcrossAPressOrARelease() {
        for (int drag = 0; drag < 2; drag++) {
            offer(ClientMessage.PointerAction.DRAG_START, drag);
            for (int i = 1; i <= 50_000; i++) offer(ClientMessage.PointerAction.DRAG_MOVE, drag + i);
            offer(ClientMessage.PointerAction.DRAG_END, drag);
        }
        queue.forEach(Runnable::run);
        assertThat(heard)
                .containsExactly(
                        "DRAG_START 0",
                        "DRAG_MOVE 50000",
                        "DRAG_END 0",
                        "DRAG_START 1",
                        "DRAG_MOVE 50001",
                        "DRAG_END 1");
    }

    @Test
    void aFloodIsRefusedUntilThereIsRoomAgain() {
        assertThat(IntStream.range(0, 20_000)
                        .filter(i -> offer(ClientMessage.PointerAction.CLICK, i))
                        .count())
                .isEqualTo(Inbox.MOST_WAITING);
        queue.get(0).run();
        assertThat(offer(ClientMessage.PointerAction.CLICK, 0)).isTrue();
    }
}
