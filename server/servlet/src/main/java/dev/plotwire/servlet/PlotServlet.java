package dev.plotwire.servlet;

import dev.plotwire.FigureHost;
import dev.plotwire.access.Authorizer;
import dev.plotwire.internal.SiteHost;
import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.Site;
import dev.plotwire.server.internal.web.SiteSettings;
import dev.plotwire.servlet.internal.ServletRoutes;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Serves figures from a container with Jakarta Servlet 6 and WebSocket 2.1, or later. Map it to a path that ends in
 * {@code /*}. The application's filters see each page, socket and download, and a viewer is cut off when the HTTP
 * session that it came with ends.
 */
public final class PlotServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Site site;
    private final transient ServletRoutes routes;
    private transient volatile @Nullable URI base;

    private PlotServlet(SiteSettings settings) {
        site = new Site(settings, this::base);
        routes = new ServletRoutes(new Routes(site), site.hosting.workers);
    }

    /** Returns a builder for a servlet that gives control to whomever the container has signed in. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns where to publish figures. That works before the container has started, and until it stops. */
    public FigureHost figures() {
        return new SiteHost(site);
    }

    /**
     * Adds this servlet to a context that is starting, as from a {@code ServletContextListener}.
     *
     * @param path such as {@code /plots}
     * @throws IllegalArgumentException if another servlet has that path
     */
    public PlotServlet mount(ServletContext context, String path) {
        String prefix = SiteSettings.basePathOf(path);
        ServletRegistration.Dynamic registration = context.addServlet("plotwire" + prefix, this);
        if (registration == null || !registration.addMapping(prefix + "/*").isEmpty())
            throw new IllegalArgumentException("Another servlet has the path " + prefix + "/* already.");
        registration.setAsyncSupported(true);
        registration.setLoadOnStartup(1);
        base = URI.create(context.getContextPath() + prefix + "/");
        return this;
    }

    @Override
    public void init() throws ServletException {
        ServletRegistration own = getServletContext().getServletRegistration(getServletName());
        Collection<String> mappings = own == null ? List.of() : own.getMappings();
        String prefix = mappings.stream()
                .filter(mapping -> mapping.endsWith("/*"))
                .findFirst()
                .orElseThrow(() -> new ServletException(
                        "A PlotServlet needs a mapping that ends in /*, such as /plots/*, but has " + mappings + "."));
        base = URI.create(getServletContext().getContextPath() + prefix.substring(0, prefix.length() - 1));
    }

    @Override
    public void service(ServletRequest request, ServletResponse response) throws IOException, ServletException {
        routes.service(request, response);
    }

    /** Closes all figures, tells their viewers, and ends all threads. */
    @Override
    public void destroy() {
        site.close();
    }

    private URI base() {
        URI known = base;
        if (known != null) return known;
        throw new IllegalStateException(
                "The servlet's path is not known until the container has started it. Ask for links later, or set publicUrl.");
    }

    /** The settings of a servlet. Each setter refuses a wrong value at once. */
    public static final class Builder {
        private final SiteSettings settings = new SiteSettings();

        private Builder() {
            settings.authorize(Authorizer.SIGNED_IN);
        }

        /** Lets a function decide on every page, socket and download. Default: {@link Authorizer#SIGNED_IN}. */
        public Builder authorize(Authorizer function) {
            settings.authorize(function);
            return this;
        }

        /** Sets the whole address at which viewers reach the servlet. Default: none, so that links are paths. */
        public Builder publicUrl(String url) {
            settings.publicUrl(url);
            return this;
        }

        /** Lets pages at an origin, such as {@code https://wiki.example.org}, embed figures. Each call adds one. */
        public Builder allowOrigin(String origin) {
            settings.allowOrigin(origin);
            return this;
        }

        /** Sets how many viewers the servlet takes, over all figures. Default: 256. */
        public Builder maxViewers(int count) {
            settings.viewers(count);
            return this;
        }

        /** Sets how many figures one user may have open at once. Default: 64. */
        public Builder maxViewersPerUser(int count) {
            settings.viewersPerUser(count);
            return this;
        }

        /** Sets how long a viewer's own figure waits for its tab to come back. Default: 1 minute. */
        public Builder gracePeriod(Duration period) {
            settings.grace(period);
            return this;
        }

        /** Returns the servlet. It starts no thread until there is a figure. */
        public PlotServlet build() {
            return new PlotServlet(settings);
        }
    }
}
