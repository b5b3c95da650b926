package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.Site;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;

/** The application's site, which closes with its context. */
final class SiteBean implements ApplicationListener<ContextClosedEvent>, DisposableBean {
    final Site site;
    final Routes routes;
    final String path;
    private final ApplicationContext context;

    SiteBean(Site site, String path, ApplicationContext context) {
        this.site = site;
        this.path = path;
        this.context = context;
        routes = new Routes(site);
    }

    /** This comes before the web server's graceful shutdown, which would wait for the open sockets. */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (event.getApplicationContext().equals(context)) destroy();
    }

    /** A context that fails to start sends no event. */
    @Override
    public void destroy() {
        site.close();
    }
}
