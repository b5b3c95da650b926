package dev.plotwire.servlet.internal;

import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.WebSocket;
import dev.plotwire.server.internal.web.WebSocketChannel;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.Extension;
import jakarta.websocket.PongMessage;
import jakarta.websocket.SendHandler;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpointConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One viewer's socket in a Jakarta container. It is public because containers call it by reflection. */
public final class JakartaSocket extends Endpoint {
    private final Routes.Handshake handshake;
    private final BooleanSupplier isSignedIn;
    private final Executor workers;
    private volatile @Nullable WebSocketChannel channel;

    JakartaSocket(Routes.Handshake handshake, BooleanSupplier isSignedIn, Executor workers) {
        this.handshake = handshake;
        this.isSignedIn = isSignedIn;
        this.workers = workers;
    }

    ServerEndpointConfig configuration() {
        var configurator = new ServerEndpointConfig.Configurator() {
            @Override
            public <T> T getEndpointInstance(Class<T> type) {
                return type.cast(JakartaSocket.this);
            }

            /** The container would deflate every message, on any link. The channel does so only where it pays. */
            @Override
            public List<Extension> getNegotiatedExtensions(List<Extension> installed, List<Extension> requested) {
                return List.of();
            }
        };
        // Tomcat keeps a list per path, so all sockets give the same one.
        return ServerEndpointConfig.Builder.create(JakartaSocket.class, "/plotwire")
                .configurator(configurator)
                .build();
    }

    @Override
    public void onOpen(Session session, EndpointConfig configuration) {
        // The channel keeps a deadline of its own.
        session.setMaxIdleTimeout(0);
        WebSocketChannel opened = handshake.open(new Sender(session, workers), isSignedIn);
        channel = opened;
        if (!session.isOpen()) return;
        session.addMessageHandler(String.class, opened::onText);
        session.addMessageHandler(ByteBuffer.class, bytes -> opened.onBinary());
        session.addMessageHandler(PongMessage.class, pong -> opened.onPong());
    }

    @Override
    public void onClose(Session session, CloseReason reason) {
        WebSocketChannel opened = channel;
        if (opened != null) opened.onClose(reason.getCloseCode().getCode());
    }

    @Override
    public void onError(Session session, Throwable failure) {
        WebSocketChannel opened = channel;
        if (opened != null) opened.drop();
    }

    private record Sender(Session session, Executor workers) implements WebSocket {
        private interface Blocking {
            void run() throws IOException;
        }

        @Override
        public CompletableFuture<?> sendText(String text) {
            return send(done -> session.getAsyncRemote().sendText(text, done));
        }

        @Override
        public CompletableFuture<?> sendBinary(List<ByteBuffer> parts) {
            return send(done -> session.getAsyncRemote().sendBinary(WebSocket.joined(parts), done));
        }

        @Override
        public CompletableFuture<?> sendPing() {
            return onWorker(() -> session.getAsyncRemote().sendPing(ByteBuffer.allocate(0)));
        }

        @Override
        public CompletableFuture<?> close(int code, String reason) {
            return onWorker(() -> session.close(new CloseReason(CloseReason.CloseCodes.getCloseCode(code), reason)));
        }

        @Override
        public void abort() {
            var unused = close(WebSocketChannel.TRY_AGAIN, "");
        }

        private static CompletableFuture<?> send(Consumer<SendHandler> sending) {
            var sent = new CompletableFuture<Boolean>();
            sending.accept(result -> {
                if (result.isOK()) sent.complete(true);
                else sent.completeExceptionally(result.getException());
            });
            return sent;
        }

        /** These calls block for as long as the viewer does not read. */
        private CompletableFuture<?> onWorker(Blocking call) {
            return CompletableFuture.runAsync(
                    () -> {
                        try {
                            call.run();
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    },
                    workers);
        }
    }
}
