package dev.plotwire.spring.internal;

import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.web.server.csrf.CsrfWebFilter;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.server.WebFilter;

/** Serves the site from WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class WebFluxConfiguration {
    /** Before the application's routers and controllers, one of which may take all paths. */
    private static final int ORDER = -2;

    @Bean
    Mount plotwireMount() {
        return new Mount("spring.webflux.base-path");
    }

    @Bean
    HandlerMapping plotwireMapping(SiteBean plotwireSite) {
        return new SimpleUrlHandlerMapping(Map.of(plotwireSite.path + "/**", new WebFluxRoutes(plotwireSite)), ORDER);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(CsrfWebFilter.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class Security {
        @Bean
        WebFilter plotwireSecurity(SiteBean plotwireSite) {
            return new WebFluxSecurityFilter(plotwireSite);
        }
    }
}
