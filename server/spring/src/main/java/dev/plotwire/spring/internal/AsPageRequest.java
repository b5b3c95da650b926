package dev.plotwire.spring.internal;

import dev.plotwire.server.internal.web.Routes;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * Shows Spring Security a figure's socket or download as a script's GET of its page. A rule for the page then covers
 * all of the figure, a download needs no CSRF token, and a login never leads to the socket afterwards. A download
 * changes nothing, and the routes check its origin.
 */
final class AsPageRequest extends HttpServletRequestWrapper {
    private static final String ATTRIBUTE = AsPageRequest.class.getName();
    private static final String BY_SCRIPT = "X-Requested-With";

    private final String figure;
    private volatile boolean isRevealed;

    private AsPageRequest(HttpServletRequest request, String figure) {
        super(request);
        this.figure = figure;
        request.setAttribute(ATTRIBUTE, this);
    }

    /** Returns any other request as it is. */
    static ServletRequest of(ServletRequest any, String sitePath) {
        if (!(any instanceof HttpServletRequest request)
                || !request.getServletPath().equals(sitePath)) return any;
        return Routes.figureBehind(String.valueOf(request.getPathInfo()))
                .<ServletRequest>map(figure -> new AsPageRequest(request, figure))
                .orElse(any);
    }

    /** From here on, a request that has passed the filters shows what it really asks for. */
    static void reveal(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof AsPageRequest shown) shown.isRevealed = true;
    }

    @Override
    public String getMethod() {
        return isRevealed ? super.getMethod() : "GET";
    }

    @Override
    public String getPathInfo() {
        return isRevealed ? super.getPathInfo() : "/" + figure;
    }

    @Override
    public String getRequestURI() {
        if (isRevealed) return super.getRequestURI();
        return getContextPath() + getServletPath() + "/" + UriUtils.encodePathSegment(figure, StandardCharsets.UTF_8);
    }

    @Override
    public @Nullable String getHeader(String name) {
        return BY_SCRIPT.equalsIgnoreCase(name) ? "XMLHttpRequest" : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return BY_SCRIPT.equalsIgnoreCase(name)
                ? Collections.enumeration(List.of("XMLHttpRequest"))
                : super.getHeaders(name);
    }
}
