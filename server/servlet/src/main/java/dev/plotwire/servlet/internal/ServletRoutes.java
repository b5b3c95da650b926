package dev.plotwire.servlet.internal;

import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.web.Refusal;
import dev.plotwire.server.internal.web.Routes;
import dev.plotwire.server.internal.web.WebRequest;
import dev.plotwire.server.internal.web.WebResponse;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.server.ServerContainer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Hands a container's requests to a site's routes. */
public record ServletRoutes(Routes routes, Executor workers) {
    public void service(ServletRequest anyRequest, ServletResponse anyResponse) throws IOException, ServletException {
        if (!(anyRequest instanceof HttpServletRequest request && anyResponse instanceof HttpServletResponse response))
            throw new ServletException("Figures are served over HTTP only.");
        WebRequest asked = requestOf(request);
        if (asked.wantsSocket()) {
            try {
                upgrade(routes.accept(asked), request, response);
            } catch (Refusal refusal) {
                send(refusal.response(), response);
            }
            return;
        }
        String address = request.getRequestURI();
        CompletableFuture<WebResponse> answer = routes.answer(asked, address.substring(address.lastIndexOf('/') + 1));
        if (answer.isDone() || !request.isAsyncSupported()) send(answer.join(), response);
        else sendLater(answer, request.startAsync(request, response), response);
    }

    private void upgrade(Routes.Handshake handshake, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        try {
            if (!(request.getServletContext().getAttribute(ServerContainer.class.getName())
                    instanceof ServerContainer container)) throw new DeploymentException("It has no ServerContainer.");
            var socket = new JakartaSocket(handshake, SessionCheck.of(request), workers);
            container.upgradeHttpToWebSocket(request, response, socket.configuration(), Map.of());
        } catch (DeploymentException | LinkageError unsupported) {
            Log.error("Figures cannot go live, since this container offers no Jakarta WebSocket 2.1", unsupported);
            throw new Refusal(501, "This server has no WebSockets. Its program's log says more.");
        }
    }

    /** A download waits without one of the container's threads. It has a deadline of its own. */
    private void sendLater(CompletableFuture<WebResponse> answer, AsyncContext waiting, HttpServletResponse response) {
        waiting.setTimeout(0);
        var unused = answer.thenAcceptAsync(
                done -> {
                    try {
                        send(done, response);
                    } catch (IOException viewerHasLeft) {
                        // There is nobody to tell.
                    } finally {
                        waiting.complete();
                    }
                },
                workers);
    }

    private static WebRequest requestOf(HttpServletRequest request) throws IOException {
        byte[] body = request.getMethod().equals("POST")
                ? request.getInputStream().readNBytes(WebRequest.MOST_BODY_BYTES + 1)
                : new byte[0];
        return new WebRequest(
                request.getMethod(),
                Objects.requireNonNullElse(request.getPathInfo(), ""),
                Objects.requireNonNullElse(request.getQueryString(), ""),
                name -> Collections.list(request.getHeaders(name)),
                request.getUserPrincipal(),
                request.getRemoteAddr(),
                new String(body, StandardCharsets.ISO_8859_1));
    }

    private static void send(WebResponse answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.status);
        answer.headers.forEach(response::setHeader);
        response.setContentLength(answer.body.length);
        response.getOutputStream().write(answer.body);
    }
}
