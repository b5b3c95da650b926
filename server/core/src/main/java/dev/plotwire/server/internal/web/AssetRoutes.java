package dev.plotwire.server.internal.web;

import dev.plotwire.server.internal.pages.Assets;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Serves the client and its fonts, to anyone. */
final class AssetRoutes {
    private AssetRoutes() {}

    /** Without a version, the address is the one that other pages use, which holds across versions. */
    static WebResponse answer(WebRequest request, @Nullable String version, String file) {
        try {
            Assets.Asset asset = Assets.BUNDLED
                    .find(version == null ? Assets.BUNDLED.version : version, file)
                    .orElseThrow(() -> new Refusal(404, "There is no such file."));
            WebResponse response = version == null
                    ? WebResponse.redirect(Assets.BUNDLED.version + "/" + file).with("Cache-Control", "no-cache")
                    : contentOf(
                            asset, request.header("Accept-Encoding").orElse("").contains("gzip"));
            return response.with("Access-Control-Allow-Origin", "*");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static WebResponse contentOf(Assets.Asset asset, boolean gzip) throws IOException {
        var response = new WebResponse(200, asset.contentType, gzip ? asset.gzipped() : asset.plain);
        if (gzip) response.with("Content-Encoding", "gzip");
        if (Assets.WATCHED_CLIENT == null) response.with("Cache-Control", "public, max-age=31536000, immutable");
        return response.with("Vary", "Accept-Encoding");
    }
}
