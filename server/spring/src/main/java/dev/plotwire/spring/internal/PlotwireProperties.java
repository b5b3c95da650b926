package dev.plotwire.spring.internal;

import dev.plotwire.access.Access;
import dev.plotwire.access.Authorizer;
import dev.plotwire.server.internal.web.SiteSettings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/** The properties under {@code plotwire}. {@code spring-configuration-metadata.json} describes them to editors. */
@ConfigurationProperties("plotwire")
public record PlotwireProperties(
        @DefaultValue("/plots") String path,
        @Nullable Anonymous anonymous,
        @Nullable String publicUrl,
        @DefaultValue List<String> allowedOrigins,
        @Nullable Integer maxViewers,
        @Nullable Integer maxViewersPerUser,
        @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration gracePeriod) {
    /** What someone who is not signed in may do. */
    public enum Anonymous {
        DENIED,
        VIEW_ONLY,
        CONTROL
    }

    public PlotwireProperties {
        path = SiteSettings.basePathOf(path);
        if (path.isEmpty())
            throw new IllegalArgumentException(
                    "plotwire.path would take all of the application's addresses. Pass one like /plots.");
    }

    /** Takes the application's own authorizer, if it has one. */
    SiteSettings settings(@Nullable Authorizer own, boolean hasSecurity) {
        if (own != null && anonymous != null)
            throw new IllegalArgumentException(
                    "plotwire.anonymous has no effect beside an Authorizer bean, which decides for everyone. Remove one.");
        var settings = new SiteSettings();
        settings.authorize(own != null ? own : usualAuthorizer(hasSecurity));
        if (publicUrl != null) settings.publicUrl(publicUrl);
        allowedOrigins.forEach(settings::allowOrigin);
        if (maxViewers != null) settings.viewers(maxViewers);
        if (maxViewersPerUser != null) settings.viewersPerUser(maxViewersPerUser);
        if (gracePeriod != null) settings.grace(gracePeriod);
        return settings;
    }

    private Authorizer usualAuthorizer(boolean hasSecurity) {
        Access strangers =
                switch (Objects.requireNonNullElse(anonymous, hasSecurity ? Anonymous.DENIED : Anonymous.CONTROL)) {
                    case DENIED -> Access.DENIED;
                    case VIEW_ONLY -> Access.ANONYMOUS_VIEW_ONLY;
                    case CONTROL -> Access.ANONYMOUS_CONTROL;
                };
        return request -> request.principal().isPresent() ? Authorizer.SIGNED_IN.decide(request) : strangers;
    }
}
