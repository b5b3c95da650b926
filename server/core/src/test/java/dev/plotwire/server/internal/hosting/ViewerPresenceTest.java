package dev.plotwire.server.internal.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ViewerPresenceTest {
    private static final Duration LINGER = Duration.ofMinutes(10);

    private long now;
    private final ViewerPresence presence = new ViewerPresence(() -> now);

    private boolean isWantedAfter(int seconds) {
        now += TimeUnit.SECONDS.toNanos(seconds);
        return presence.isWanted(0, LINGER);
    }

    @Test
    void nobodyHasComeSoItLingersFromTheEndOfTheWork() {
        now = TimeUnit.HOURS.toNanos(5);
        assertThat(presence.isWanted(now - TimeUnit.MINUTES.toNanos(9), LINGER)).isTrue();
        assertThat(presence.isWanted(now - TimeUnit.MINUTES.toNanos(10), LINGER))
                .isFalse();
    }

    @Test
    void anOpenTabHoldsItForGoodAndAClosedOneOnlyForAReload() {
        presence.arrive();
        assertThat(isWantedAfter(100_000)).isTrue();
        presence.depart(true);
        assertThat(isWantedAfter(2)).isTrue();
        assertThat(isWantedAfter(2)).isFalse();
    }

    @Test
    void aSlowReloadIsWaitedFor() {
        presence.arrive();
        presence.expectSomeone();
        presence.depart(true);
        assertThat(isWantedAfter(20)).isTrue();
        assertThat(isWantedAfter(20)).isFalse();
    }

    @Test
    void aLostConnectionLingers() {
        presence.arrive();
        now += TimeUnit.HOURS.toNanos(1);
        presence.depart(false);
        assertThat(isWantedAfter(599)).isTrue();
        assertThat(isWantedAfter(1)).isFalse();
    }
}
