package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Routes;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.server.WebSession;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;

/**
 * Runs around Spring Security's filters. It shows them a figure's socket or download as its page, for the reasons that
 * {@link AsPageRequest} gives, and notices a logout, for which there is no event.
 */
record WebFluxSecurityFilter(SiteBean bean) implements WebFilter, Ordered {
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        Optional<String> figure = WebFluxRoutes.pathIn(exchange, bean.path).flatMap(Routes::figureBehind);
        if (figure.isPresent()) return chain.filter(asPage(exchange, figure.get()));
        if (!HttpMethod.POST.equals(exchange.getRequest().getMethod()) || !bean.site.hosting.hasViewers())
            return chain.filter(exchange);
        return exchange.getSession().flatMap(session -> {
            Optional<String> before = userOf(session);
            return chain.filter(exchange).doFinally(signal -> {
                if (!before.equals(userOf(session))) before.ifPresent(bean.site.hosting::reauthorize);
            });
        });
    }

    private ServerWebExchange asPage(ServerWebExchange exchange, String figure) {
        ServerHttpRequest real = exchange.getRequest();
        exchange.getAttributes().put(WebFluxRoutes.REAL_REQUEST, real);
        String page = real.getPath().contextPath().value() + bean.path + "/"
                + UriUtils.encodePathSegment(figure, StandardCharsets.UTF_8);
        return exchange.mutate()
                .request(real.mutate().method(HttpMethod.GET).path(page).build())
                .build();
    }

    private static Optional<String> userOf(WebSession session) {
        return session.getAttributes().get(WebFluxRoutes.SECURITY_CONTEXT) instanceof SecurityContext context
                ? Optional.ofNullable(context.getAuthentication()).map(Authentication::getName)
                : Optional.empty();
    }
}
