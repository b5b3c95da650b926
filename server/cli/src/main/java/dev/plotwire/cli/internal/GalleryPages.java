package dev.plotwire.cli.internal;

import dev.plotwire.gallery.internal.Exhibit;
import dev.plotwire.gallery.internal.Gallery;
import dev.plotwire.server.internal.pages.Html;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The gallery's index, and the page that has a figure beside its source. */
record GalleryPages(UnaryOperator<String> hrefOf) {
    private static final List<String> TOKEN_KINDS = List.of("comment", "string", "keyword");
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//.*|(?s:/\\*.*?\\*/))|(?<string>\"(?:\\\\.|[^\"\\\\])*\")"
                    + "|\\b(?<keyword>public|private|protected|static|final|class|extends|implements|return|new|var|int|double|for|if|void)\\b");

    static String sourcePageOf(Exhibit exhibit) {
        return exhibit.name() + ".source";
    }

    static String pictureOf(Exhibit exhibit) {
        return exhibit.name() + ".png";
    }

    private String card(Exhibit exhibit) {
        return "<li><a href=\"%s\"><img src=\"%s\" alt=\"\" loading=\"lazy\"><b>%s</b>%s</a></li>"
                .formatted(
                        href(sourcePageOf(exhibit)),
                        href(pictureOf(exhibit)),
                        Html.escape(exhibit.name()),
                        Html.escape(exhibit.summary()));
    }

    String index(List<Gallery.Group> groups) {
        String cards = groups.stream()
                .map(group -> "<h2>%s</h2><ul class=\"cards\">%s</ul>"
                        .formatted(
                                Html.escape(group.title()),
                                group.exhibits().stream().map(this::card).collect(Collectors.joining())))
                .collect(Collectors.joining());
        return Html.page("Plotwire gallery", """
                <main class="text"><h1>Plotwire gallery</h1>
                <p>Each figure is live, and stands beside the Java that makes it. Drag to pan or turn, scroll to zoom,
                and double-click to reset.</p>
                %s</main>""".formatted(cards));
    }

    String withSource(Exhibit exhibit) {
        String source = exhibit.source();
        return Html.page(exhibit.name(), """
                <main class="beside">
                <header><a href="%s">Gallery</a> / <b>%s</b> · <a href="%s">Figure alone</a></header>
                %s<pre><code>%s</code></pre></main>""".formatted(
                        href(""),
                        Html.escape(exhibit.name()),
                        href(exhibit.name()),
                        Html.figure(hrefOf.apply(exhibit.name())),
                        highlighted(source.substring(source.indexOf("import ")))));
    }

    private String href(String name) {
        return Html.escape(hrefOf.apply(name));
    }

    private static String highlighted(String java) {
        var html = new StringBuilder();
        Matcher token = TOKEN.matcher(java);
        int done = 0;
        while (token.find()) {
            String kind = TOKEN_KINDS.stream()
                    .filter(group -> token.group(group) != null)
                    .findFirst()
                    .orElseThrow();
            html.append(Html.escape(java.substring(done, token.start())))
                    .append("<span class=\"" + kind + "\">" + Html.escape(token.group()) + "</span>");
            done = token.end();
        }
        return html.append(Html.escape(java.substring(done))).toString();
    }
}
