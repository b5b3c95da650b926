package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import dev.plotwire.signals.Signal;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A browser tab. Closing it fails if its console had an error or a warning. */
final class Tab implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(40);

    final Page page;
    final List<String> complaints = new ArrayList<>();
    private boolean losesRequests;

    Tab(Page page, int width, int height) {
        this.page = page;
        page.setDefaultTimeout((double) PATIENCE.toMillis());
        page.setViewportSize(width, height);
        page.onPageError(complaints::add);
        // Tooltip and toolbar come and go with the pointer, so pictures are taken without them.
        page.addInitScript("""
                const sheet = new CSSStyleSheet();
                sheet.replaceSync("plotwire-figure::part(overlay) { opacity: 0 !important; }");
                document.adoptedStyleSheets = [sheet];""");
        page.onConsoleMessage(message -> {
            // The browser remarks on any read of pixels, its own screenshots included.
            boolean remark = message.text().contains("GPU stall due to ReadPixels");
            if (List.of("error", "warning").contains(message.type()) && !remark) complaints.add(message.text());
        });
    }

    Tab visit(URI link) {
        page.navigate(link.toString());
        return this;
    }

    /** The browser reports each request that fails, such as a try to reconnect. */
    Tab losingRequests() {
        losesRequests = true;
        return this;
    }

    /** From here on, every state that the first figure takes is kept for {@link #states}. */
    void recordStates() {
        page.locator("plotwire-figure").first().evaluate("""
     figure => {
       window.states = [];
       new MutationObserver(() => states.push(figure.getAttribute("state"))).observe(figure, { attributeFilter: ["state"] });
     }""");
    }

    String states() {
        return (String) page.evaluate("states.join(' ')");
    }

    Tab awaitState(String state) {
        page.locator("plotwire-figure[state=" + state + "]").waitFor();
        return this;
    }

    Locator notice() {
        return page.locator("plotwire-figure .notice");
    }

    Locator tooltip() {
        return page.locator("plotwire-figure .tooltip");
    }

    Locator tool(String name) {
        return page.getByTitle(name);
    }

    <T> void awaitValue(Signal<? extends T> found, T expected) {
        try {
            page.waitForCondition(() -> expected.equals(found.get()));
        } catch (TimeoutError late) {
            assertThat(found.get()).isEqualTo(expected);
        }
    }

    void point(Picture.Spot spot) {
        page.mouse().move(spot.x(), spot.y());
    }

    /** Waits until all that was received is drawn. */
    Picture picture() {
        return awaitState("ready").screenshot();
    }

    Picture screenshot() {
        return new Picture(page.screenshot(), ((Number) page.evaluate("devicePixelRatio")).doubleValue());
    }

    /** Waits for a picture that passes the assertions, and returns it. On failure the last one is kept. */
    Picture eventually(Consumer<Picture> assertions) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Picture picture = picture();
            try {
                assertions.accept(picture);
                return picture;
            } catch (AssertionError failure) {
                if (System.nanoTime() - deadline < 0) continue;
                picture.save("failed-" + System.nanoTime());
                throw failure;
            }
        }
    }

    Picture eventuallySameAs(Picture expected) {
        return eventually(picture -> assertThat(picture.pixelsDifferentFrom(expected))
                .as("pixels that differ")
                .isZero());
    }

    void click(Picture.Spot spot) {
        page.mouse().click(spot.x(), spot.y());
    }

    void doubleClick(Picture.Spot spot) {
        page.mouse().dblclick(spot.x(), spot.y());
    }

    void drag(Picture.Spot from, Picture.Spot to) {
        page.mouse().move(from.x(), from.y());
        page.mouse().down();
        page.mouse().move(to.x(), to.y(), new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
    }

    void shiftDrag(Picture.Spot from, Picture.Spot to) {
        page.keyboard().down("Shift");
        drag(from, to);
        page.keyboard().up("Shift");
    }

    /** Turns the wheel; each notch inward scales the limits by 0.9. */
    void zoomIn(Picture.Spot at, int notches) {
        page.mouse().move(at.x(), at.y());
        page.mouse().wheel(0, -100.0 * notches);
    }

    @Override
    public void close() {
        page.close();
        // In Firefox, Playwright's screenshots add the inline style "body {}", which the page's policy refuses.
        complaints.removeIf(line -> line.contains("sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA="));
        if (losesRequests)
            complaints.removeIf(
                    line -> line.startsWith("WebSocket connection to") || line.startsWith("Failed to load resource"));
        assertThat(complaints).as("the browser's console").isEmpty();
    }
}
