package dev.plotwire.server.internal.pages;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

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

    public static String index(List<String> names, UnaryOperator<String> hrefOf) {
        String cards = names.stream()
                .map(name ->
                        "<li><a href=\"%s\"><b>%s</b></a></li>".formatted(escape(hrefOf.apply(name)), escape(name)))
                .collect(Collectors.joining());
        return page(
                "Figures",
                "<main class=\"text\"><h1>Figures</h1>"
                        + (names.isEmpty() ? "<p>There is none now.</p>" : "<ul class=\"cards\">" + cards + "</ul>")
                        + "</main>");
    }

    /** Returns the element that draws the figure at an address, names the tab, and takes the page's keys. */
    public static String figure(String href) {
        return "<plotwire-figure src=\"" + escape(href) + "\" fills-page></plotwire-figure>";
    }

    /** Returns a page at the server's top level, from a title that is text and a body that is markup. */
    public static String page(String title, String body) {
        String head = "<link rel=\"stylesheet\" href=\"%s\">\n<script type=\"module\" src=\"%s\"></script>";
        return document(
                title, head.formatted(Assets.BUNDLED.href("page.css"), Assets.BUNDLED.href("plotwire.js")), body);
    }

    /** Returns an HTML document, from a title that is text, and markup for its head and its body. */
    public static String document(String title, String head, String body) {
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                %s
                <link rel="icon" href="data:,">
                </head>
                <body>%s<noscript>This page needs JavaScript.</noscript></body>
                </html>
                """.formatted(escape(title), head, body);
    }
}
