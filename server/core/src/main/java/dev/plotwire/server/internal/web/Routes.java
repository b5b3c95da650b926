package dev.plotwire.server.internal.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.plotwire.access.Access;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.server.internal.hosting.Admission;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.ViewerConnection;
import dev.plotwire.server.internal.pages.Assets;
import dev.plotwire.server.internal.pages.Html;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a site answers: assets to anyone, and pages, sockets and downloads to whoever may have them. */
public final class Routes {
    private static final Pattern ASSET = Pattern.compile("/" + Assets.ROOT + "/(?:([^/]+)/)?([^/]+)");
    private static final Pattern PAGE = Pattern.compile("/([^/]*)");
    private static final Pattern SOCKET = Pattern.compile("/([^/]+)/socket");
    private static final Pattern DOWNLOAD = Pattern.compile("/([^/]+)/save/([^/]+)");
    private static final String VERSION = "client";
    private static final String TAB = "_tab";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
            + "connect-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

    private final Site site;
    private final Downloads downloads;

    /** A request for a socket that has been accepted. */
    public interface Handshake {
        /** Starts to use the socket. {@code isSignedIn} says quickly whether the login that was checked still holds. */
        WebSocketChannel open(WebSocket socket, BooleanSupplier isSignedIn);
    }

    public Routes(Site site) {
        this.site = site;
        downloads = new Downloads(site.hosting.workers);
    }

    /** Returns the name, as a path spells it, of the figure whose socket or download a path is. */
    public static Optional<String> figureBehind(String path) {
        return Stream.of(SOCKET.matcher(path), DOWNLOAD.matcher(path))
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .findFirst();
    }

    /**
     * Answers a request that wants no socket. It may block while it is authorized, but not for a download.
     *
     * @param lastOfBase the last part of the site's own path, to which a slash is added if the request lacks that
     */
    public CompletableFuture<WebResponse> answer(WebRequest request, String lastOfBase) {
        CompletableFuture<WebResponse> response;
        try {
            response = route(request, lastOfBase);
        } catch (Refusal refusal) {
            response = completedFuture(refusal.response());
        }
        // An embedded figure asks for its page to learn why its socket failed, and may have to bring its cookies.
        Optional<String> embedder = request.header("Origin").filter(site.origins.allowed::contains);
        return response.thenApply(answer -> {
            if (embedder.isEmpty() || answer.headers.containsKey("Access-Control-Allow-Origin")) return answer;
            return answer.with("Access-Control-Allow-Origin", embedder.get())
                    .with("Access-Control-Allow-Credentials", "true");
        });
    }

    /**
     * Decides on a request for a socket.
     *
     * @throws Refusal with the answer, if there is to be none
     */
    public Handshake accept(WebRequest request) {
        Matcher path = SOCKET.matcher(request.path());
        if (!path.matches()) throw Refusal.notFound();
        Query query = Query.parse(request.query());
        Query link = query.withoutFirst(VERSION).withoutFirst(TAB);
        String name = nameIn(path);
        Admission admission = admit(new FigureRequest(name, link, request), query);
        site.origins.check(request);
        figure(name);
        Optional<String> version = query.first(VERSION);
        boolean isFar = request.isFar();
        return (socket, isSignedIn) -> {
            var channel = new WebSocketChannel(socket, site.hosting, isFar, version.isPresent());
            var connection = new ViewerConnection(
                    channel,
                    admission,
                    () -> isSignedIn.getAsBoolean() && !site.access.isRevoked(name, link),
                    site.access instanceof Tokens ? CloseCode.REVOKED : CloseCode.REPLACED);
            channel.start(connection);
            ServedFigure figure = site.figures.get(name);
            if (figure != null && version.map(Assets.BUNDLED.version::equals).orElse(true))
                site.hosting.admit(connection, figure.publication);
            else {
                var unused = connection.close(figure == null ? CloseCode.FIGURE_CLOSED : CloseCode.OUTDATED, "");
            }
            return channel;
        };
    }

    private CompletableFuture<WebResponse> route(WebRequest request, String lastOfBase) {
        Matcher download = DOWNLOAD.matcher(request.path());
        boolean isPost = request.method().equals("POST");
        if (!request.method().matches("GET|HEAD") && !(isPost && download.matches()))
            throw new Refusal(405, "This address answers only GET.");
        if (download.matches()) return download(request, nameIn(download), download.group(2));
        // Without the slash, the index's relative addresses would point nowhere.
        if (request.path().isEmpty())
            return completedFuture(WebResponse.redirect(
                    "./" + lastOfBase + "/" + (request.query().isEmpty() ? "" : "?" + request.query())));
        Matcher asset = ASSET.matcher(request.path());
        if (asset.matches()) return completedFuture(AssetRoutes.answer(request, asset.group(1), asset.group(2)));
        Matcher page = PAGE.matcher(request.path());
        if (!page.matches()) throw Refusal.notFound();
        return completedFuture(page(new FigureRequest(nameIn(page), Query.parse(request.query()), request)));
    }

    private CompletableFuture<WebResponse> download(WebRequest request, String name, String format) {
        Query query = Query.parse(request.query());
        Admission admission = admit(new FigureRequest(name, query.withoutFirst(TAB), request), query);
        if (request.body().length() > WebRequest.MOST_BODY_BYTES) throw WebRequest.tooLarge();
        // The toolbar posts, since the view of a large grid is too long for a proxy's addresses.
        boolean isPosted = request.method().equals("POST");
        if (isPosted) site.origins.check(request);
        Query form = isPosted ? Query.parse(request.body()) : query;
        return downloads.answer(
                figure(name).publication.figureOf(admission).orElseThrow(Refusal::notFound), name, format, form);
    }

    private WebResponse page(FigureRequest request) {
        String name = request.figureName();
        Supplier<byte[]> picture = site.pictures.get(name);
        String fixed = site.pages.get(name);
        if (picture != null || fixed != null || name.isEmpty()) {
            require(request.about(""));
            if (picture != null) return new WebResponse(200, "image/png", picture.get());
            return html(fixed != null ? fixed : index(request), true);
        }
        Access access = require(request);
        figure(name).publication.shared().ifPresent(figure -> figure.presence.expectSomeone());
        return html(
                Html.page(name, Html.figure(Names.href(name, request.request().query()))), access.canControl());
    }

    private String index(FigureRequest request) {
        List<String> names = site.figures.keySet().stream()
                .filter(name -> site.access.decide(request.about(name)).canView())
                .sorted()
                .toList();
        return Html.index(names, name -> site.href(name, Role.CONTROL));
    }

    private WebResponse html(String page, boolean canControl) {
        // A foreign frame could trick a controlling viewer into clicks.
        String ancestors = canControl ? "; frame-ancestors 'self' " + String.join(" ", site.origins.allowed) : "";
        return new WebResponse(200, "text/html; charset=utf-8", page.getBytes(StandardCharsets.UTF_8))
                .with("Content-Security-Policy", (POLICY + ancestors).strip());
    }

    private Admission admit(FigureRequest request, Query whole) {
        Access access = require(request);
        return new Admission(
                access.canControl() ? Role.CONTROL : Role.VIEW_ONLY,
                access.user().orElse(null),
                request.link().withoutFirst(site.access.parameter()).firstValues(),
                whole.first(TAB).orElseGet(() -> UUID.randomUUID().toString()));
    }

    private Access require(FigureRequest request) {
        Access access = site.access.decide(request);
        if (!access.canView()) throw site.access.denial();
        return access;
    }

    private ServedFigure figure(String name) {
        return Optional.ofNullable(site.figures.get(name)).orElseThrow(Refusal::notFound);
    }

    private static String nameIn(Matcher path) {
        return Names.in(path.group(1)).orElseThrow(Refusal::notFound);
    }
}
