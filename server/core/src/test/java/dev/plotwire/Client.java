package dev.plotwire;

import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.hosting.Admission;
import dev.plotwire.server.internal.hosting.HostedViewer;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import dev.plotwire.server.internal.hosting.ViewerLimits;
import dev.plotwire.server.internal.hosting.ViewerSession;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A viewer without a browser, on a socket or on a channel in memory. It keeps each frame's JSON header, with single
 * quotes.
 */
final class Client implements WebSocket.Listener, ViewerChannel {
    private static final String RESIZED = "{'kind':'Resized','window':{'width':600,'height':400},'pixelRatio':1}";

    static final HttpClient HTTP = HttpClient.newHttpClient();

    final BlockingQueue<String> headers = new LinkedBlockingQueue<>();
    final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    final CompletableFuture<String> closeReason = new CompletableFuture<>();
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private final Function<String, CompletableFuture<?>> sender;
    private WebSocket socket;

    Client(URI link, String origin) {
        this(link, "", Map.of("Origin", origin));
    }

    /** Takes the parameters that a page would put before the link's. */
    Client(URI link, String first, Map<String, String> headers) {
        String[] parts = link.toString().replace("http:", "ws:").split("\\?", 2);
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        headers.forEach(builder::header);
        socket = builder.buildAsync(
                        URI.create(parts[0] + "/socket?" + first + (parts.length > 1 ? parts[1] : "")), this)
                .join();
        sender = text -> socket.sendText(text, true);
    }

    private Client(PublishedFigure figure) {
        ViewerSession session =
                figure.admit(this, new HostedViewer(Admission.ANONYMOUS, () -> {}), () -> !closeCode.isDone());
        sender = text -> {
            session.receive(text);
            return CompletableFuture.completedFuture(text);
        };
    }

    /** Hosts a figure with no server. Viewers may send 10 events per second. */
    static PublishedFigure host(Figure figure) {
        return new PublishedFigure(
                figure,
                task -> {
                    var thread = new Thread(task, "plotwire-worker");
                    thread.setDaemon(true);
                    thread.start();
                },
                ViewerLimits.DEFAULTS.withEventsPerSecond(10),
                "");
    }

    static Client watching(PublishedFigure figure) {
        return new Client(figure).send(RESIZED);
    }

    static Client watching(LiveFigure live) {
        return watching(live.url());
    }

    static Client watching(URI link) {
        return new Client(link, "http://" + link.getAuthority()).send(RESIZED);
    }

    /** Opens a link in a tab of a user, whom a proxy would name in a header. */
    static Client watching(URI link, String user, String tab) {
        var client = new Client(link, "_tab=" + tab + "&", Map.of("X-User", user));
        client.offer(RESIZED);
        return client;
    }

    /** Cuts the socket without a word. */
    void vanish() {
        socket.abort();
    }

    Client send(String message) {
        sender.apply(message.replace('\'', '"')).join();
        return this;
    }

    /** Sends, unless the server has hung up. */
    void offer(String message) {
        sender.apply(message.replace('\'', '"')).exceptionally(closed -> null).join();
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
            keepHeader(frame.toByteArray());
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

    @Override
    public void send(Frame sent, Runnable whenWritten) {
        whenWritten.run();
        keepHeader(sent.toBytes());
    }

    @Override
    public CompletableFuture<?> close(CloseCode code, String reason) {
        closeCode.complete(code.code);
        closeReason.complete(reason);
        return closeReason;
    }

    @Override
    public void drop() {
        closeCode.complete(1006);
    }

    private void keepHeader(byte[] whole) {
        int length = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt();
        headers.add(new String(whole, 4, length, StandardCharsets.UTF_8).replace('"', '\''));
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
