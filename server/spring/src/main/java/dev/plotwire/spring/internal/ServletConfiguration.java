package dev.plotwire.spring.internal;

import dev.plotwire.servlet.internal.ServletRoutes;
import jakarta.servlet.Filter;
import jakarta.servlet.GenericServlet;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.security.web.csrf.CsrfFilter;

/** Serves the site beside Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class ServletConfiguration {
    @Bean
    Mount plotwireMount() {
        return new Mount("server.servlet.context-path");
    }

    @Bean
    ServletRegistrationBean<Servlet> plotwireServlet(SiteBean plotwireSite) {
        var routes = new ServletRoutes(plotwireSite.routes, plotwireSite.site.hosting.workers);
        var servlet = new GenericServlet() {
            private static final long serialVersionUID = 1;

            @Override
            public void service(ServletRequest request, ServletResponse response) throws IOException, ServletException {
                AsPageRequest.reveal(request);
                routes.service(request, response);
            }
        };
        return new ServletRegistrationBean<>(servlet, plotwireSite.path + "/*");
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(CsrfFilter.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Security {
        /** This also reaches the user's other tabs, and those whose sessions lie in a store. */
        @Bean
        ApplicationListener<LogoutSuccessEvent> plotwireLogout(SiteBean plotwireSite) {
            return new ApplicationListener<LogoutSuccessEvent>() {
                @Override
                public void onApplicationEvent(LogoutSuccessEvent event) {
                    plotwireSite.site.hosting.reauthorize(
                            event.getAuthentication().getName());
                }
            };
        }

        @Bean
        FilterRegistrationBean<Filter> plotwireAsPage(SiteBean plotwireSite) {
            var registration = new FilterRegistrationBean<Filter>((request, response, chain) ->
                    chain.doFilter(AsPageRequest.of(request, plotwireSite.path), response));
            registration.addUrlPatterns(plotwireSite.path + "/*");
            // After the filter for forwarded headers, which rewrites the address too.
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
            return registration;
        }
    }
}
