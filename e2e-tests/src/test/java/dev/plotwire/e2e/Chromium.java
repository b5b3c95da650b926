package dev.plotwire.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The browser that all tests share. It draws in software, so that pictures are the same on every machine. */
final class Chromium {
    private static final List<String> SOFTWARE_GL =
            List.of("--use-gl=angle", "--use-angle=swiftshader", "--enable-unsafe-swiftshader");
    private static final Playwright PLAYWRIGHT = Playwright.create();
    private static final Browser SHARED = Optional.ofNullable(System.getenv("PLOTWIRE_FIREFOX"))
            .map(Chromium::firefox)
            .orElseGet(() -> launch(SOFTWARE_GL));
    private static final Map<Double, BrowserContext> BY_RATIO = new HashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(PLAYWRIGHT::close));
    }

    private Chromium() {}

    /** Pages of one context share their compiled shaders, which saves a second each. */
    static BrowserContext context(double ratio) {
        return BY_RATIO.computeIfAbsent(
                ratio, key -> SHARED.newContext(new Browser.NewContextOptions().setDeviceScaleFactor(key)));
    }

    /** Returns a context with cookies of its own, which the caller closes. */
    static BrowserContext freshContext() {
        return SHARED.newContext();
    }

    /** A stock Firefox in its place, for a check by hand. Its WebGL needs a display, such as that of xvfb-run. */
    private static Browser firefox(String path) {
        return PLAYWRIGHT
                .firefox()
                .launch(new BrowserType.LaunchOptions()
                        .setChannel("moz-firefox")
                        .setExecutablePath(Path.of(path))
                        .setHeadless(false)
                        .setFirefoxUserPrefs(Map.of("webgl.force-enabled", true)));
    }

    static Browser launch(List<String> flags) {
        String path = Objects.requireNonNull(
                System.getenv("PLOTWIRE_CHROMIUM"), "Set PLOTWIRE_CHROMIUM to the browser's path, or run bin/test.");
        return PLAYWRIGHT
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(path))
                        .setArgs(flags));
    }
}
