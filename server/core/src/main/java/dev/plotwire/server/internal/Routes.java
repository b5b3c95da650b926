package dev.plotwire.server.internal;

import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.ViewerSession;
import dev.plotwire.server.internal.pages.Assets;
import dev.plotwire.server.internal.pages.Html;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** What the server answers: assets to anyone, and pages and sockets to whoever has a token for them. */
record Routes(
        Tokens tokens,
        Origins origins,
        Map<String, ServedFigure> figures,
        Map<String, String> pages,
        Map<String, Supplier<byte[]>> pictures,
        Admission admission) {
    private static final String SOCKET = "/{name}/socket";
    private static final String DOWNLOAD = "/{name}/save/{format}";
    private static final String VIEWER = "viewer";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
            + "connect-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

    /** Lets a socket in, or closes it with the reason. */
    interface Admission {
        Optional<Connection> admit(WsContext context);
    }

    /** A socket that was let in, and the session that it carries. */
    record Connection(WebSocketChannel channel, ViewerSession session) {}

    void register(RoutesConfig routes) {
        routes.before(context -> {
            context.header("Referrer-Policy", "no-referrer").header("X-Content-Type-Options", "nosniff");
            requireHost(context);
        });
        routes.get("/" + Assets.ROOT + "/{version}/{file}", Routes::asset);
        // The address that other pages load the client from, which holds across versions.
        routes.get(
                "/" + Assets.ROOT + "/plotwire.js",
                context -> context.header("Access-Control-Allow-Origin", "*")
                        .header("Cache-Control", "no-cache")
                        .header("Location", Assets.BUNDLED.version + "/plotwire.js")
                        .status(302));
        routes.get("/", context -> page(context, ""));
        routes.get("/{name}", context -> page(context, context.pathParam("name")));
        var downloads = new Downloads();
        Handler download = context -> {
            shareWithEmbedders(context);
            requireRole(context, context.pathParam("name"));
            downloads.answer(
                    context,
                    Optional.ofNullable(figures.get(context.pathParam("name"))).orElseThrow(Routes::notFound));
        };
        routes.get(DOWNLOAD, download);
        routes.post(DOWNLOAD, download);
        routes.wsBeforeUpgrade(SOCKET, this::guardSocket);
        routes.ws(SOCKET, this::socket);
    }

    private static void asset(Context context) throws IOException {
        Assets.Asset asset = Assets.BUNDLED
                .find(context.pathParam("version"), context.pathParam("file"))
                .orElseThrow(NotFoundResponse::new);
        boolean gzip = Objects.toString(context.header("Accept-Encoding")).contains("gzip");
        if (gzip) context.header("Content-Encoding", "gzip");
        String caching = Assets.WATCHED_CLIENT != null ? "no-store" : "public, max-age=31536000, immutable";
        context.contentType(asset.contentType)
                .header("Cache-Control", caching)
                .header("Access-Control-Allow-Origin", "*")
                .header("Vary", "Accept-Encoding")
                .result(gzip ? asset.gzipped() : asset.plain);
    }

    /** Credentials are allowed for the sake of a proxy in front of the server that asks for a login. */
    private void shareWithEmbedders(Context context) {
        String origin = context.header("Origin");
        if (origin != null && origins.allowed.contains(origin))
            context.header("Access-Control-Allow-Origin", origin).header("Access-Control-Allow-Credentials", "true");
    }

    private void page(Context context, String name) {
        // An embedded figure asks for its page to learn why its socket failed.
        shareWithEmbedders(context);
        context.header("Cache-Control", "no-store");
        ServedFigure figure = figures.get(name);
        Role role = requireRole(context, name);
        // Under a trailing slash the page's relative addresses would point nowhere.
        if (!name.isEmpty() && context.path().endsWith("/")) throw notFound();
        Supplier<byte[]> picture = pictures.get(name);
        if (picture != null) {
            if (!tokens.isServers(context.queryParam("token"))) throw invalidLink();
            context.contentType("image/png").result(picture.get());
            return;
        }
        String html = figure != null
                ? Html.page(name, Html.figure(Html.href(name, tokens.of(name, role))))
                : fixedPage(context, name);
        if (figure != null) figure.published.presence.expectSomeone();
        // A foreign frame could trick a controlling viewer into clicks.
        String ancestors = role == Role.CONTROL ? "; frame-ancestors 'self' " + String.join(" ", origins.allowed) : "";
        context.contentType("text/html; charset=utf-8")
                .header("Content-Security-Policy", (POLICY + ancestors).strip())
                .result(html.getBytes(StandardCharsets.UTF_8));
    }

    private String fixedPage(Context context, String name) {
        String html = pages.get(name);
        if (html == null && !name.isEmpty()) throw notFound();
        if (!tokens.isServers(context.queryParam("token"))) throw invalidLink();
        if (html != null) return html;
        List<String> names =
                figures.keySet().stream().filter(tokens::serversOpens).sorted().toList();
        return Html.index(names, each -> Html.href(each, tokens.of(each, Role.CONTROL)));
    }

    // Only an exception stops the upgrade; a status alone would not.
    private void guardSocket(Context context) {
        requireHost(context);
        requireRole(context, context.pathParam("name"));
        if (!origins.acceptsOrigin(context.header("Origin"), context.header("Host")))
            throw new ForbiddenResponse("Pages of this origin may not connect.");
        if (!figures.containsKey(context.pathParam("name"))) throw notFound();
    }

    private void socket(WsConfig events) {
        events.onConnect(context -> admission.admit(context).ifPresent(viewer -> context.attribute(VIEWER, viewer)));
        events.onMessage(context -> viewer(context).ifPresent(viewer -> {
            viewer.channel.heardFrom();
            viewer.session.receive(context.message());
        }));
        events.onBinaryMessage(context ->
                viewer(context).ifPresent(viewer -> viewer.session.refuse("Malformed message: expected text")));
        events.onPong(context -> viewer(context).ifPresent(viewer -> viewer.channel.answerPong()));
        events.onClose(context -> viewer(context)
                .ifPresent(viewer -> viewer.session.leave(WebSocketChannel.isGoodbye(context.status()))));
        events.onError(context -> viewer(context).ifPresent(viewer -> viewer.session.leave(false)));
    }

    private static Optional<Connection> viewer(WsContext context) {
        return Optional.ofNullable(context.attribute(VIEWER));
    }

    private void requireHost(Context context) {
        if (!origins.acceptsHost(context.header("Host"))) {
            throw new ForbiddenResponse(
                    "This server does not answer under that name. Its program's log says how to allow it.");
        }
    }

    private Role requireRole(Context context, String name) {
        return tokens.roleOf(name, context.queryParam("token")).orElseThrow(this::invalidLink);
    }

    /** A tab that was open shows the second line. */
    private ForbiddenResponse invalidLink() {
        return new ForbiddenResponse(
                "This link is incomplete or no longer valid. Use the whole link that the program printed."
                        + (tokens.areNewInEachRun()
                                ? "\nThe program makes new links each time it starts. To keep them, set PLOTWIRE_TOKEN as well as PLOTWIRE_PORT."
                                : ""));
    }

    private static NotFoundResponse notFound() {
        return new NotFoundResponse("There is no such figure. It may have been closed.");
    }
}
