package dev.plotwire.spring.internal;

import dev.plotwire.FigureHost;
import dev.plotwire.access.Authorizer;
import dev.plotwire.internal.SiteHost;
import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.web.Site;
import dev.plotwire.server.internal.web.SiteSettings;
import java.net.URI;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;

/**
 * Offers a {@link FigureHost} bean on the application's own server, unless the application has one. It uses only what
 * Spring Boot 3.5 and 4 have in common.
 */
@AutoConfiguration
@ConditionalOnMissingBean(FigureHost.class)
@EnableConfigurationProperties(PlotwireProperties.class)
@Import({ServletConfiguration.class, WebFluxConfiguration.class})
public class PlotwireAutoConfiguration {
    private static final String SECURITY = "org.springframework.security.web.RedirectStrategy";

    @Bean
    SiteBean plotwireSite(
            PlotwireProperties properties,
            ObjectProvider<Authorizer> authorizer,
            ObjectProvider<Mount> mount,
            ApplicationContext context) {
        boolean hasSecurity = ClassUtils.isPresent(SECURITY, context.getClassLoader());
        SiteSettings settings = properties.settings(authorizer.getIfAvailable(), hasSecurity);
        Mount found = mount.getIfAvailable();
        if (found == null)
            Log.warn("This application has no web server, so nobody can see its figures. "
                    + "Add Spring MVC or WebFlux, or declare a PlotServer bean.");
        String root = found == null ? "" : context.getEnvironment().getProperty(found.rootProperty(), "");
        URI base = URI.create(("/" + root + properties.path() + "/").replaceAll("//+", "/"));
        return new SiteBean(new Site(settings, () -> base), properties.path(), context);
    }

    @Bean
    FigureHost figureHost(SiteBean plotwireSite) {
        return new SiteHost(plotwireSite.site);
    }
}
