package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Refusal;
import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.WebRequest;
import dev.plotwire.server.internal.web.WebResponse;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.socket.server.WebSocketService;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Hands WebFlux's requests to a site's routes. Those may block, so they run off the event loop. */
final class WebFluxRoutes implements WebHandler {
    static final String REAL_REQUEST = WebFluxRoutes.class.getName() + ".request";
    static final String SECURITY_CONTEXT = "SPRING_SECURITY_CONTEXT";
    /** Spring Security's stand-in for nobody, which WebFlux gives as a principal where anonymous access is on. */
    private static final String ANONYMOUS = "org.springframework.security.authentication.AnonymousAuthenticationToken";

    private final SiteBean bean;
    private final Scheduler workers;
    private final WebSocketService sockets = new HandshakeWebSocketService();

    WebFluxRoutes(SiteBean bean) {
        this.bean = bean;
        workers = Schedulers.fromExecutor(bean.site.hosting.workers);
    }

    /** Returns what follows the site's own path, decoded, if the request lies under that. */
    static Optional<String> pathIn(ServerWebExchange exchange, String base) {
        String path = exchange.getRequest().getPath().pathWithinApplication().elements().stream()
                // An encoded slash stays as it is, or it would make another route than Spring Security has seen.
                .map(element -> element instanceof PathContainer.PathSegment segment
                        ? segment.valueToMatch().replace("/", "%2F")
                        : element.value())
                .collect(Collectors.joining());
        return (path + "/").startsWith(base + "/") ? Optional.of(path.substring(base.length())) : Optional.empty();
    }

    @Override
    public Mono<Void> handle(ServerWebExchange filtered) {
        ServerHttpRequest real = filtered.getAttributeOrDefault(REAL_REQUEST, filtered.getRequest());
        ServerWebExchange exchange = filtered.mutate().request(real).build();
        Mono<Optional<Principal>> principal = exchange.<Principal>getPrincipal()
                .filter(someone -> !someone.getClass().getName().equals(ANONYMOUS))
                .singleOptional();
        return Mono.zip(principal, bodyOf(exchange.getRequest()))
                .map(parts -> requestOf(exchange, parts.getT1(), parts.getT2()))
                .flatMap(request -> request.wantsSocket() ? upgrade(request, exchange) : answer(request, exchange))
                .onErrorResume(Refusal.class, refusal -> send(refusal.response(), exchange.getResponse()));
    }

    private Mono<Void> answer(WebRequest request, ServerWebExchange exchange) {
        String lastOfBase = bean.path.substring(bean.path.lastIndexOf('/') + 1);
        return Mono.fromFuture(() -> bean.routes.answer(request, lastOfBase))
                .subscribeOn(workers)
                .flatMap(response -> send(response, exchange.getResponse()));
    }

    private Mono<Void> upgrade(WebRequest request, ServerWebExchange exchange) {
        Mono<Routes.Handshake> accepted =
                Mono.fromCallable(() -> bean.routes.accept(request)).subscribeOn(workers);
        return Mono.zip(accepted, exchange.getSession().map(WebFluxRoutes::checkOf))
                .flatMap(parts -> sockets.handleRequest(
                        exchange, session -> new WebFluxSocket(session).run(parts.getT1(), parts.getT2(), workers)));
    }

    private static BooleanSupplier checkOf(WebSession session) {
        if (!session.isStarted()) return () -> true;
        Object login = session.getAttributes().get(SECURITY_CONTEXT);
        return () -> !session.isExpired()
                && Objects.equals(login, session.getAttributes().get(SECURITY_CONTEXT));
    }

    private static Mono<String> bodyOf(ServerHttpRequest request) {
        // Reading would end the connection's input, which a socket still needs.
        if (!request.getMethod().matches("POST")) return Mono.just("");
        return DataBufferUtils.join(request.getBody(), WebRequest.MOST_BODY_BYTES)
                .map(buffer -> {
                    String text = buffer.toString(StandardCharsets.ISO_8859_1);
                    DataBufferUtils.release(buffer);
                    return text;
                })
                .onErrorMap(DataBufferLimitException.class, tooLarge -> WebRequest.tooLarge())
                .defaultIfEmpty("");
    }

    private WebRequest requestOf(ServerWebExchange exchange, Optional<Principal> principal, String body) {
        ServerHttpRequest request = exchange.getRequest();
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        request.getHeaders().forEach(headers::put);
        // HTTP/2 has no such header, and behind a proxy the address holds the name that the viewer used.
        headers.put("Host", List.of(Objects.toString(request.getURI().getRawAuthority(), "")));
        InetSocketAddress peer = request.getRemoteAddress();
        return new WebRequest(
                request.getMethod().name(),
                pathIn(exchange, bean.path).orElse(""),
                Objects.requireNonNullElse(request.getURI().getRawQuery(), ""),
                name -> headers.getOrDefault(name, List.of()),
                principal.orElse(null),
                peer == null || peer.isUnresolved() ? "" : peer.getAddress().getHostAddress(),
                body);
    }

    private static Mono<Void> send(WebResponse answer, ServerHttpResponse response) {
        response.setStatusCode(HttpStatusCode.valueOf(answer.status));
        answer.headers.forEach(response.getHeaders()::set);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(answer.body)));
    }
}
