package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Routes;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.http.HttpMethod;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.server.csrf.CsrfWebFilter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Mono;

/**
 * Runs around Spring Security's filters, to let downloads through and to notice a logout, for which there is no event.
 */
record WebFluxSecurityFilter(SiteBean bean) implements WebFilter, Ordered {
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        if (!HttpMethod.POST.equals(exchange.getRequest().getMethod())) return chain.filter(exchange);
        // A download changes nothing, and its origin is checked. So it needs no CSRF token, which the client lacks.
        if (WebFluxRoutes.pathIn(exchange, bean.path).filter(Routes::isDownload).isPresent())
            CsrfWebFilter.skipExchange(exchange);
        if (!bean.site.hosting.hasViewers()) return chain.filter(exchange);
        return exchange.getSession().flatMap(session -> {
            Optional<String> before = userOf(session);
            return chain.filter(exchange).doFinally(signal -> {
                if (!before.equals(userOf(session))) before.ifPresent(bean.site.hosting::reauthorize);
            });
        });
    }

    private static Optional<String> userOf(WebSession session) {
        return session.getAttributes().get(WebFluxRoutes.SECURITY_CONTEXT) instanceof SecurityContext context
                ? Optional.ofNullable(context.getAuthentication()).map(Authentication::getName)
                : Optional.empty();
    }
}
