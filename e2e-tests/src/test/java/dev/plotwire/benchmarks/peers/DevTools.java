package dev.plotwire.benchmarks.peers;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A Chromium that draws in software, driven over its own protocol. Playwright would have it copy every WebSocket
 * message into Base64 for the network log, which takes longer than the transfer.
 */
final class DevTools implements WebSocket.Listener {
    private static final Gson JSON = new Gson();
    private static final int PATIENCE_SECONDS = 180;

    private final Map<Integer, CompletableFuture<JsonObject>> pending = new ConcurrentHashMap<>();
    private final StringBuilder received = new StringBuilder();
    private WebSocket socket;
    private int lastId;

    static DevTools launch() throws IOException {
        Process browser = new ProcessBuilder(
                        System.getenv("PLOTWIRE_CHROMIUM"),
                        "--headless",
                        "--no-sandbox",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--remote-debugging-port=0",
                        "--user-data-dir="
                                + Files.createTempDirectory(Path.of("target"), "profile")
                                        .toAbsolutePath(),
                        "--use-gl=angle",
                        "--use-angle=swiftshader",
                        "--enable-unsafe-swiftshader",
                        "about:blank")
                .redirectErrorStream(true)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            browser.descendants().forEach(ProcessHandle::destroy);
            browser.destroy();
        }));
        var log = browser.inputReader(StandardCharsets.UTF_8);
        String line = log.lines()
                .filter(each -> each.startsWith("DevTools listening on "))
                .findFirst()
                .orElseThrow(() -> new IOException("The browser did not start."));
        // A full pipe would stop it.
        var unused =
                CompletableFuture.runAsync(() -> log.lines().forEach(ignored -> {}), task -> new Thread(task).start());
        var tools = new DevTools();
        tools.socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(line.substring(line.indexOf("ws:"))), tools)
                .join();
        return tools;
    }

    /** Without a session it asks the browser itself. */
    CompletableFuture<JsonObject> ask(String session, String method, Map<String, ?> parameters) {
        var message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        message.put("sessionId", session);
        var answer = new CompletableFuture<JsonObject>();
        pending.put(lastId, answer);
        socket.sendText(JSON.toJson(message), true).join();
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
        from.request(1);
        received.append(part);
        if (!isLast) return null;
        JsonObject message = JSON.fromJson(received.toString(), JsonObject.class);
        received.setLength(0);
        if (!message.has("id")) return null;
        CompletableFuture<JsonObject> answer = pending.remove(message.get("id").getAsInt());
        if (message.has("result")) answer.complete(message.getAsJsonObject("result"));
        else answer.completeExceptionally(new IllegalStateException(message.toString()));
        return null;
    }
}
