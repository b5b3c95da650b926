package dev.plotwire.server.internal.web;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** An HTTP response, for any web server to send. */
public final class WebResponse {
    public final int status;
    public final Map<String, String> headers = new LinkedHashMap<>();
    public final byte[] body;

    WebResponse(int status, String contentType, byte[] body) {
        this.status = status;
        this.body = body;
        with("Content-Type", contentType)
                .with("Cache-Control", "no-store")
                .with("Referrer-Policy", "no-referrer")
                .with("X-Content-Type-Options", "nosniff");
    }

    static WebResponse text(int status, String text) {
        return new WebResponse(status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    static WebResponse redirect(String location) {
        return text(302, "").with("Location", location);
    }

    WebResponse with(String header, String value) {
        headers.put(header, value);
        return this;
    }
}
