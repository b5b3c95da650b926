package dev.plotwire.servlet;

import io.javalin.Javalin;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.nio.file.Path;
import java.util.EnumSet;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.websocket.server.WsSci;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.ee10.servlet.SessionHandler;
import org.eclipse.jetty.ee10.websocket.jakarta.server.config.JakartaWebSocketServletContainerInitializer;

/** A real container on loopback, with a servlet at /shop/lab/plots behind a filter. */
enum Container {
    TOMCAT {
        @Override
        Running start(PlotServlet plots, Filter login, Path folder) throws LifecycleException {
            var tomcat = new Tomcat();
            tomcat.setBaseDir(folder.toString());
            tomcat.setSilent(true);
            tomcat.setPort(0);
            tomcat.getConnector().setProperty("address", "127.0.0.1");
            Context context = tomcat.addContext("/shop", null);
            Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet")
                    .addMapping("/");
            context.addServletContainerInitializer(new WsSci(), null);
            context.addServletContainerInitializer(
                    (classes, servletContext) -> {
                        var filter = servletContext.addFilter("login", login);
                        filter.setAsyncSupported(true);
                        filter.addMappingForUrlPatterns(null, false, "/*");
                        plots.mount(servletContext, "/lab/plots");
                    },
                    null);
            tomcat.start();
            return new Running(tomcat.getConnector().getLocalPort(), () -> {
                tomcat.stop();
                tomcat.destroy();
            });
        }
    },

    /** As the manual has it. */
    JAVALIN {
        @Override
        Running start(PlotServlet plots, Filter login, Path folder) {
            Javalin app = Javalin.create(config -> {
                config.router.contextPath = "/shop";
                config.jetty.modifyServletContextHandler(context -> {
                    JakartaWebSocketServletContainerInitializer.configure(context, null);
                    context.addServlet(plots, "/lab/plots/*");
                    context.setSessionHandler(new SessionHandler());
                    context.addFilter(new FilterHolder(login), "/*", EnumSet.of(DispatcherType.REQUEST));
                });
            });
            app.start("127.0.0.1", 0);
            return new Running(app.port(), app::stop);
        }
    };

    record Running(int port, AutoCloseable stop) {}

    abstract Running start(PlotServlet plots, Filter login, Path folder) throws Exception;
}
