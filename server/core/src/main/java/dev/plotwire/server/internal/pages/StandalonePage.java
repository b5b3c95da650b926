package dev.plotwire.server.internal.pages;

import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.marks.DisplayListBuilder;
import dev.plotwire.export.internal.saving.ElementTables;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.SceneBudget;
import dev.plotwire.export.internal.saving.TooltipStore;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.saved.Choices;
import dev.plotwire.protocol.saved.Recording;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.Rewriter;
import dev.plotwire.text.internal.Face;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** A figure with its data, fonts and client in one piece of HTML. */
public record StandalonePage(Recording recording, SceneFreezer freezer) {
    private static final String THINNED = "The data were thinned out to fit this file.";
    private static final String HEAD = """
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <style>html, body, body > plotwire-figure { height: 100% !important; margin: 0; }</style>""";

    public static StandalonePage of(ExportSnapshot snapshot) {
        var freezer = new SceneFreezer();
        long budget = snapshot.settings().htmlBytes;
        SceneBudget.Thinned fitted = SceneBudget.of(snapshot.scene(), budget);
        if (fitted.isReduced())
            Log.warn("The figure has more than " + budget
                    + " bytes of data, so the page holds a part of them. SaveOptions.maxHtmlBytes raises that limit.");
        if (fitted.bytes() > budget)
            Log.warn("The page holds " + fitted.bytes() + " bytes of data, although SaveOptions.maxHtmlBytes is "
                    + budget + ". Its plots cannot be thinned out any further.");
        var tooltips = new TooltipStore(snapshot.settings());
        tooltips.add(snapshot.resolved(), fitted.kept());
        var elements = new ElementTables();
        elements.add(snapshot.resolved(), fitted.kept());
        warnOfLosses(snapshot.resolved().functionsLeftBehind(), tooltips);
        Scene scene = freezer.freeze(withBackground(fitted.scene(), snapshot.settings()));
        ViewState view = freezer.freeze(snapshot.view());
        List<String> hidden = snapshot.hidden().stream().sorted().toList();
        String notice = fitted.isReduced() ? THINNED : "";
        var recording = new Recording(
                snapshot.area(),
                scene,
                List.of(),
                Choices.NONE,
                List.of(),
                tooltips.tooltips(),
                elements.states(),
                view,
                hidden,
                notice);
        return new StandalonePage(recording, freezer);
    }

    /** Says in one warning how a page differs from the live figure. */
    public static void warnOfLosses(Set<String> functionsLeftBehind, TooltipStore tooltips) {
        List<String> sentences = Stream.concat(functionsLeftBehind.stream(), tooltips.losses().stream())
                .toList();
        if (!sentences.isEmpty()) Log.warn("A saved page cannot run Java functions. " + String.join(" ", sentences));
    }

    /** Returns the scene, with a transparent background if the options ask for that. */
    public static Scene withBackground(Scene scene, ExportSettings settings) {
        if (!settings.isTransparent) return scene;
        return new Rewriter()
                .on(Scene.Look.class, look -> new Scene.Look(new Rgba(0), look.text(), look.accent(), look.fontSize()))
                .rewrite(scene);
    }

    public void write(OutputStream out) throws IOException {
        String title = DisplayListBuilder.titleOf(recording.scene());
        out.write(Html.document(title.isEmpty() ? "Figure" : title, HEAD, element("fills-page"))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Returns markup for another page. It is as large as the figure, or as wide as there is room. */
    public String fragment() {
        long width = Math.round(recording.area().width());
        return element("style=\"width: " + width + "px; max-width: 100%; height: auto; aspect-ratio: " + width + " / "
                + Math.round(recording.area().height()) + "\"");
    }

    private String element(String attributes) {
        String version = Assets.version();
        var html = new StringBuilder("<plotwire-figure data-client=\"" + version + "\" " + attributes + ">")
                .append(packed("figure", Frame.sharing(recording).parts()));
        for (Face face : freezer.faces()) html.append(packed(face.fileName(), List.of(ByteBuffer.wrap(face.file()))));
        // A page runs each version of the client once, however many figures bring it along.
        return html.append("</plotwire-figure><script type=\"module\">if (!customElements.get(\"plotwire-figure-"
                        + version + "\")) {const INLINED_VERSION = \"" + version + "\";")
                .append(Assets.inline("plotwire.js"))
                .append("}</script>")
                .toString();
    }

    /** In Base64, users' text cannot end the element. */
    private static String packed(String name, List<ByteBuffer> parts) {
        ByteBuffer deflated = Deflating.of(parts, Deflater.DEFAULT_COMPRESSION);
        return "<script type=\"application/octet-stream\" data-name=\"" + name + "\">"
                + StandardCharsets.US_ASCII.decode(Base64.getEncoder().encode(deflated)) + "</script>";
    }
}
