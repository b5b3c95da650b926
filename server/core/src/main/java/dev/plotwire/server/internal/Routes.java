package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.CloseCode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.NotFoundResponse;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What the server answers: assets to anyone, and pages and sockets to whoever has the token. */
record Routes(
        Access access,
        Map<String, Publication> figures,
        Map<String, String> pages,
        Function<WsContext, Socket> sockets) {
    private static final String SOCKET = "/{name}/socket";
    private static final String VIEWER = "viewer";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
            + "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'";

    void register(RoutesConfig routes) {
        routes.before(context ->
                context.header("Referrer-Policy", "no-referrer").header("X-Content-Type-Options", "nosniff"));
        routes.get("/" + Assets.ROOT + "/{version}/{file}", Routes::asset);
        routes.get("/", context -> page(context, ""));
        routes.get("/{name}", context -> page(context, context.pathParam("name")));
        routes.wsBeforeUpgrade(SOCKET, this::guardSocket);
        routes.ws(SOCKET, this::socket);
    }

    private static void asset(Context context) throws IOException {
        Assets.Asset asset = Assets.BUNDLED
                .find(context.pathParam("version"), context.pathParam("file"))
                .orElseThrow(NotFoundResponse::new);
        boolean gzip = Objects.toString(context.header("Accept-Encoding")).contains("gzip");
        if (gzip) context.header("Content-Encoding", "gzip");
        context.contentType(asset.contentType)
                .header("Cache-Control", "public, max-age=31536000, immutable")
                .header("Vary", "Accept-Encoding")
                .result(gzip ? asset.gzipped() : asset.plain);
    }

    private void page(Context context, String name) {
        requireToken(context);
        // Under a trailing slash the page's relative addresses would point nowhere.
        if (!name.isEmpty() && context.path().endsWith("/")) throw notFound();
        Publication figure = figures.get(name);
        String html = figure != null ? Html.page(name, Html.figure(figure.href())) : pages.get(name);
        if (html == null) throw notFound();
        if (figure != null) figure.attendance.expectSomeone();
        context.contentType("text/html; charset=utf-8")
                .header("Cache-Control", "no-store")
                .header("Content-Security-Policy", POLICY)
                .result(html.getBytes(StandardCharsets.UTF_8));
    }

    // Only an exception stops the upgrade; a status alone would not.
    private void guardSocket(Context context) {
        requireToken(context);
        if (!access.acceptsOrigin(context.header("Origin"), context.header("Host"))) {
            throw new ForbiddenResponse("Pages of this origin may not connect.");
        }
        if (!figures.containsKey(context.pathParam("name"))) throw notFound();
    }

    private void socket(WsConfig events) {
        events.onConnect(context -> {
            Socket socket = sockets.apply(context);
            Publication figure = figures.get(context.pathParam("name"));
            if (figure == null) socket.close(CloseCode.FIGURE_CLOSED, "");
            else context.attribute(VIEWER, figure.admit(socket));
        });
        events.onMessage(context -> viewer(context).ifPresent(viewer -> viewer.receive(context.message())));
        events.onPong(context -> viewer(context).ifPresent(viewer -> viewer.socket.heardFrom()));
        events.onClose(
                context -> viewer(context).ifPresent(viewer -> viewer.leave(Socket.isGoodbye(context.status()))));
        events.onError(context -> viewer(context).ifPresent(viewer -> viewer.leave(false)));
    }

    private static Optional<ViewerSession> viewer(WsContext context) {
        return Optional.ofNullable(context.attribute(VIEWER));
    }

    private void requireToken(Context context) {
        if (!access.acceptsToken(context.queryParam("token"))) {
            throw new ForbiddenResponse(
                    "This link is incomplete or no longer valid. Use the whole link that the program printed.");
        }
    }

    private static NotFoundResponse notFound() {
        return new NotFoundResponse("There is no such figure. It may have been closed.");
    }
}
