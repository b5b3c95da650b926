package dev.plotwire.server.internal;

/** Builds pages. Every address in them is relative, so they work behind any tunnel or proxy. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Returns the element that draws the figure at an address, names the tab, and takes the page's keys. */
    public static String figure(String href) {
        return "<plotwire-figure src=\"" + escape(href) + "\" fills-page></plotwire-figure>";
    }

    /** Returns a page at the server's top level, from a title that is text and a body that is markup. */
    public static String page(String title, String body) {
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <link rel="icon" href="data:,">
                <link rel="stylesheet" href="%s">
                <script type="module" src="%s"></script>
                </head>
                <body>%s<noscript>This page needs JavaScript.</noscript></body>
                </html>
                """.formatted(escape(title), Assets.BUNDLED.href("page.css"), Assets.BUNDLED.href("plotwire.js"), body);
    }
}
