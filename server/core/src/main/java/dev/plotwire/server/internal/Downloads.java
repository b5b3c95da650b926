package dev.plotwire.server.internal;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.internal.queries.ResolvedScene;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.server.internal.pages.Saving;
import dev.plotwire.signals.internal.Reading;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.GatewayTimeoutResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.InternalServerErrorResponse;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Saves what a viewer sees, for the toolbar. */
final class Downloads {
    private static final int MOST_SIDE = 4096;
    private static final int VIEW_DEPTH = 5;

    private static final Duration LONGEST = Duration.ofMinutes(2);

    /** One file is drawn at a time, so that viewers cannot take the program's cores. */
    private final Semaphore turn = new Semaphore(1, true);

    void answer(Context context, ServedFigure figure) {
        // The toolbar posts, since the view of a large grid is too long for a proxy's addresses.
        Map<String, List<String>> given = new HashMap<>(context.queryParamMap());
        given.putAll(context.formParamMap());
        FileFormat format;
        Viewport viewport;
        ViewState view;
        try {
            format = FileFormat.valueOf(context.pathParam("format").toUpperCase(Locale.ROOT));
            String asked = first(given, "view");
            view = asked != null && MessageDecoder.decode(asked, VIEW_DEPTH) instanceof ClientMessage.ViewChanged change
                    ? change.view()
                    : ViewState.UNTOUCHED;
            viewport = Viewport.of(
                    new Dimensions(side(given, "width", 900), side(given, "height", 640)),
                    ExportSnapshot.scaleOf(format, new ExportSettings()),
                    view);
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse("This is no address of a download.");
        }
        Set<String> hidden = Set.copyOf(given.getOrDefault("hidden", List.of()));
        CompletableFuture<byte[]> file = figure.downloads.add(
                () -> {
                    // Sources answer before the turn is taken, since they may hang.
                    Reading<FigureModel> reading = figure.published.currentModel();
                    ResolvedScene scene = ResolvedScene.of(reading.get(), viewport, format == FileFormat.HTML, 1)
                            .from(reading);
                    // A page is not drawn, and calls the user's tooltip functions, which may hang too.
                    int permits = format == FileFormat.HTML ? 0 : 1;
                    if (permits > 0) turn.acquire();
                    try {
                        var bytes = new ByteArrayOutputStream();
                        Saving.write(
                                ExportSnapshot.of(scene, view, hidden, new ExportSettings(), new Fonts()),
                                format,
                                bytes);
                        return bytes.toByteArray();
                    } finally {
                        turn.release(permits);
                    }
                },
                LONGEST);
        context.future(() -> file.handle((bytes, failure) -> {
            if (failure != null) throw refusalFor(failure);
            // Never shown at the server's own origin.
            String name = context.pathParam("name") + "." + format.name().toLowerCase(Locale.ROOT);
            return context.contentType("application/octet-stream")
                    .header("Cache-Control", "no-store")
                    .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                    .result(bytes);
        }));
    }

    private static HttpResponseException refusalFor(Throwable failure) {
        if (failure instanceof CancellationException)
            return new NotFoundResponse("The program has closed this figure.");
        if (failure instanceof TimeoutException)
            return new GatewayTimeoutResponse("The figure was not ready within " + LONGEST.toMinutes()
                    + " minutes. A source of its data may hang.");
        Log.error("A download could not be made", failure);
        return new InternalServerErrorResponse("The figure cannot be saved now. Its program's log says why.");
    }

    private static @Nullable String first(Map<String, List<String>> given, String name) {
        return given.getOrDefault(name, List.of()).stream().findFirst().orElse(null);
    }

    private static int side(Map<String, List<String>> given, String name, int usual) {
        String pixels = first(given, name);
        return pixels == null ? usual : Math.max(1, Math.min(MOST_SIDE, Integer.parseInt(pixels)));
    }
}
