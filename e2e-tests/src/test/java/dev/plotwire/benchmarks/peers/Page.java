package dev.plotwire.benchmarks.peers;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;

/** A tab of the benchmark's browser, with an empty cache. */
final class Page implements AutoCloseable {
    private static DevTools tools;

    private final String context;
    private final String session;

    Page() {
        context = text(null, "Target.createBrowserContext", Map.of(), "browserContextId");
        String target = text(
                null, "Target.createTarget", Map.of("url", "about:blank", "browserContextId", context), "targetId");
        session = text(null, "Target.attachToTarget", Map.of("targetId", target, "flatten", true), "sessionId");
        call("Page.enable", Map.of());
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", Workload.WIDTH, "height", Workload.HEIGHT, "deviceScaleFactor", 1, "mobile", false));
        // It returns when the tab is up and idle.
        screenshot();
    }

    /** Returns its name and version. */
    static String startBrowser() throws IOException {
        tools = DevTools.launch();
        return text(null, "Browser.getVersion", Map.of(), "product");
    }

    /** Gestures go 20 pixels to and fro. */
    static int offsetAfter(int gestures) {
        return gestures % 2 * 20;
    }

    void runFirst(String script) {
        call("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    }

    void navigate(String address) {
        call("Page.navigate", Map.of("url", address));
        number(
                "new Promise(done => document.readyState == 'complete' ? done(1) : addEventListener('load', () => done(1)))");
    }

    double number(String expression) {
        JsonObject answer = call("Runtime.evaluate", Map.of("expression", expression, "awaitPromise", true));
        if (answer.has("exceptionDetails")) throw new IllegalStateException(answer.toString());
        return answer.getAsJsonObject("result").get("value").getAsDouble();
    }

    byte[] screenshot() {
        return Base64.getDecoder().decode(text(session, "Page.captureScreenshot", Map.of(), "data"));
    }

    /** Sends real input at the page's middle height. Like a mouse, it does not wait for the page. */
    void mouse(String type, int x, boolean isDown) {
        var unused = tools.ask(
                session,
                "Input.dispatchMouseEvent",
                Map.of(
                        "type",
                        type,
                        "x",
                        x,
                        "y",
                        Workload.HEIGHT / 2,
                        "buttons",
                        isDown ? 1 : 0,
                        "button",
                        isDown || type.equals("mouseReleased") ? "left" : "none"));
    }

    @Override
    public void close() {
        tools.ask(null, "Target.disposeBrowserContext", Map.of("browserContextId", context))
                .join();
    }

    private JsonObject call(String method, Map<String, ?> parameters) {
        return tools.ask(session, method, parameters).join();
    }

    private static String text(String session, String method, Map<String, ?> parameters, String field) {
        return tools.ask(session, method, parameters).join().get(field).getAsString();
    }
}
