package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.WebSocket;
import dev.plotwire.server.internal.web.WebSocketChannel;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;

/** One viewer's socket under WebFlux. A message counts as sent when the server asks for it. */
final class WebFluxSocket implements WebSocket {
    private record Outgoing(Supplier<WebSocketMessage> message, CompletableFuture<Boolean> taken) {}

    /** A copy, since the server reuses a message's buffer. */
    private record Incoming(WebSocketMessage.Type type, String text) {}

    private final WebSocketSession session;
    private final Sinks.Many<Outgoing> outgoing =
            Sinks.unsafe().many().unicast().onBackpressureBuffer();

    WebFluxSocket(WebSocketSession session) {
        this.session = session;
    }

    /** Completes when the socket has closed. */
    Mono<Void> run(Routes.Handshake handshake, BooleanSupplier isSignedIn, Scheduler workers) {
        WebSocketChannel channel = handshake.open(this, isSignedIn);
        Mono<Void> sending = session.send(outgoing.asFlux().map(next -> {
            WebSocketMessage message = next.message.get();
            next.taken.complete(true);
            return message;
        }));
        Mono<Void> receiving = session.receive()
                .map(message -> new Incoming(message.getType(), message.getPayloadAsText()))
                .publishOn(workers)
                .doOnNext(message -> deliver(message, channel))
                .then();
        // Which status it was matters only to a program that waits for its viewers, and an application does not.
        return Mono.firstWithSignal(sending, receiving).onErrorComplete().doFinally(signal -> channel.onClose(0));
    }

    @Override
    public CompletableFuture<?> sendText(String text) {
        return send(() -> session.textMessage(text));
    }

    @Override
    public CompletableFuture<?> sendBinary(List<ByteBuffer> parts) {
        return send(() -> session.binaryMessage(buffers -> buffers.wrap(WebSocket.joined(parts))));
    }

    @Override
    public CompletableFuture<?> sendPing() {
        return send(() -> session.pingMessage(buffers -> buffers.wrap(new byte[0])));
    }

    @Override
    public CompletableFuture<?> close(int code, String reason) {
        return session.close(new CloseStatus(code, reason)).toFuture();
    }

    @Override
    public void abort() {
        var unused = close(WebSocketChannel.TRY_AGAIN, "");
    }

    /** The sink takes one thread at a time, and the next write may begin before this call has returned. */
    private synchronized CompletableFuture<?> send(Supplier<WebSocketMessage> message) {
        var taken = new CompletableFuture<Boolean>();
        outgoing.tryEmitNext(new Outgoing(message, taken)).orThrow();
        return taken;
    }

    private static void deliver(Incoming message, WebSocketChannel channel) {
        switch (message.type) {
            case TEXT -> channel.onText(message.text);
            case BINARY -> channel.onBinary();
            case PONG -> channel.onPong();
            case PING -> {
                // The server has answered it.
            }
        }
    }
}
