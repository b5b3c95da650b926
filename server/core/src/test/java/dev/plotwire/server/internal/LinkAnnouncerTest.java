package dev.plotwire.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinkAnnouncerTest {
    private static final URI LINK = URI.create("http://127.0.0.1:1/a?token=t");

    @Test
    void aBrowserOpensOnlyWhereThereIsADesktopOrOneIsNamed() {
        assertThat(LinkAnnouncer.opener("Linux", Map.of(), LINK)).isEmpty();
        assertThat(LinkAnnouncer.opener("Mac OS X", Map.of("SSH_CONNECTION", "x"), LINK))
                .isEmpty();
        assertThat(LinkAnnouncer.opener("Linux", Map.of("DISPLAY", ":0", "BROWSER", "none"), LINK))
                .isEmpty();
        assertThat(LinkAnnouncer.opener("Linux", Map.of("DISPLAY", ":0"), LINK))
                .contains(List.of("xdg-open", LINK.toString()));
        assertThat(LinkAnnouncer.opener("Mac OS X", Map.of(), LINK)).contains(List.of("open", LINK.toString()));
        assertThat(LinkAnnouncer.opener("Linux", Map.of("BROWSER", "my browser"), LINK))
                .contains(List.of("my browser", LINK.toString()));
    }
}
