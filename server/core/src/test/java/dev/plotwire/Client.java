package dev.plotwire;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;

/** A viewer without a browser. It keeps each frame's JSON header, with single quotes. */
final class Client implements WebSocket.Listener {
    static final HttpClient HTTP = HttpClient.newHttpClient();

    final BlockingQueue<String> headers = new LinkedBlockingQueue<>();
    final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    final CompletableFuture<String> closeReason = new CompletableFuture<>();
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private final WebSocket socket;

    Client(URI link, String origin) {
        URI address = URI.create(link.toString().replace("http:", "ws:").replace("?", "/socket?"));
        socket = HTTP.newWebSocketBuilder()
                .header("Origin", origin)
                .buildAsync(address, this)
                .join();
    }

    static Client watching(LiveFigure live) {
        return watching(live.url());
    }

    static Client watching(URI link) {
        return new Client(link, "http://" + link.getAuthority())
                .send("{'kind':'Resized','window':{'width':600,'height':400},'pixelRatio':1}");
    }

    Client send(String message) {
        socket.sendText(message.replace('\'', '"'), true).join();
        return this;
    }

    /** Sends, unless the server has hung up. */
    void offer(String message) {
        socket.sendText(message.replace('\'', '"'), true)
                .exceptionally(closed -> socket)
                .join();
    }

    /** Acknowledges the last frame, and waits for the next. */
    String next() throws InterruptedException {
        return send("{'kind':'Acknowledged'}").headers.take();
    }

    String until(String wanted) throws InterruptedException {
        String header = next();
        while (!header.contains(wanted)) header = next();
        return header;
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
        while (data.hasRemaining()) frame.write(data.get());
        if (last) {
            ByteBuffer bytes = ByteBuffer.wrap(frame.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
            headers.add(new String(bytes.array(), 4, bytes.getInt(), StandardCharsets.UTF_8).replace('"', '\''));
            frame.reset();
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        closeCode.complete(status);
        closeReason.complete(reason);
        return null;
    }

    /** Returns the first group of a pattern in a header. */
    static String find(String pattern, String header) {
        return Pattern.compile(pattern)
                .matcher(header)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Presses a button, as this viewer's input of a given number. */
    Client press(String block, int input) {
        return send(
                "{'kind':'WidgetChanged','input':%d,'block':'%s','value':{'kind':'Pressed'}}".formatted(input, block));
    }
}
