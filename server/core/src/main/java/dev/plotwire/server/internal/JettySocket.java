package dev.plotwire.server.internal;

import dev.plotwire.server.internal.web.WebSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** A socket of our own Jetty, which sends the parts of a message without copying them. */
record JettySocket(Session session) implements WebSocket {
    @Override
    public CompletableFuture<?> sendText(String text) {
        return Callback.Completable.with(done -> session.sendText(text, done));
    }

    @Override
    public CompletableFuture<?> sendBinary(List<ByteBuffer> parts) {
        CompletableFuture<?> sent = CompletableFuture.completedFuture(true);
        for (int i = 0; i < parts.size(); i++) {
            ByteBuffer part = parts.get(i);
            boolean isLast = i == parts.size() - 1;
            sent = sent.thenCompose(
                    before -> Callback.Completable.with(done -> session.sendPartialBinary(part, isLast, done)));
        }
        return sent;
    }

    @Override
    public CompletableFuture<?> sendPing() {
        return Callback.Completable.with(done -> session.sendPing(ByteBuffer.allocate(0), done));
    }

    @Override
    public CompletableFuture<?> close(int code, String reason) {
        return Callback.Completable.with(done -> session.close(code, reason, done));
    }

    @Override
    public void abort() {
        session.disconnect();
    }
}
