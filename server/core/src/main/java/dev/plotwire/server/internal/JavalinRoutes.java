package dev.plotwire.server.internal;

import dev.plotwire.server.internal.web.Refusal;
import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.WebRequest;
import dev.plotwire.server.internal.web.WebResponse;
import dev.plotwire.server.internal.web.WebSocketChannel;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;

/** Hands Javalin's requests and sockets to a site's routes. */
record JavalinRoutes(Routes routes, HostNames hostNames) {
    private static final String HANDSHAKE = "handshake";
    private static final String CHANNEL = "channel";

    void register(RoutesConfig config) {
        config.get("*", this::answer);
        config.head("*", this::answer);
        config.post("*", this::answer);
        config.exception(Refusal.class, (refusal, context) -> send(refusal.response(), context));
        config.wsBeforeUpgrade("*", this::accept);
        config.ws("*", JavalinRoutes::listen);
    }

    private void answer(Context context) throws IOException {
        var response = routes.answer(requestOf(context.req()), "");
        if (response.isDone()) send(response.join(), context);
        else context.future(() -> response.thenAccept(done -> send(done, context)));
    }

    private void accept(Context context) throws IOException {
        try {
            context.attribute(HANDSHAKE, routes.accept(requestOf(context.req())));
        } catch (Refusal refusal) {
            // Only an exception stops the upgrade; a status alone would not.
            throw new HttpResponseException(refusal.response().status, String.valueOf(refusal.getMessage()));
        }
    }

    private static void listen(WsConfig events) {
        events.onConnect(context -> {
            Routes.Handshake handshake = Objects.requireNonNull(context.attribute(HANDSHAKE));
            context.attribute(CHANNEL, handshake.open(new JettySocket(context.session), () -> true));
        });
        events.onMessage(context -> channel(context).ifPresent(channel -> channel.onText(context.message())));
        events.onBinaryMessage(context -> channel(context).ifPresent(WebSocketChannel::onBinary));
        events.onPong(context -> channel(context).ifPresent(WebSocketChannel::onPong));
        events.onClose(context -> channel(context).ifPresent(channel -> channel.onClose(context.status())));
        events.onError(context -> channel(context).ifPresent(channel -> channel.onClose(0)));
    }

    private static Optional<WebSocketChannel> channel(WsContext context) {
        return Optional.ofNullable(context.attribute(CHANNEL));
    }

    private WebRequest requestOf(HttpServletRequest request) throws IOException {
        hostNames.check(request.getHeader("Host"));
        byte[] body = request.getMethod().equals("POST")
                ? request.getInputStream().readNBytes(WebRequest.MOST_BODY_BYTES + 1)
                : new byte[0];
        return new WebRequest(
                request.getMethod(),
                Objects.requireNonNullElse(request.getPathInfo(), "/"),
                Objects.requireNonNullElse(request.getQueryString(), ""),
                name -> Collections.list(request.getHeaders(name)),
                null,
                request.getRemoteAddr(),
                new String(body, StandardCharsets.ISO_8859_1));
    }

    private static void send(WebResponse response, Context context) {
        response.headers.forEach(context::header);
        context.status(response.status).result(response.body);
    }
}
