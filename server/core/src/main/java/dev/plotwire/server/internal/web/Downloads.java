package dev.plotwire.server.internal.web;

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
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.pages.Saving;
import dev.plotwire.signals.internal.Reading;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;

/** Saves what a viewer sees, for the toolbar. */
final class Downloads {
    private static final int MOST_SIDE = 4096;
    private static final int VIEW_DEPTH = 5;

    private static final Duration LONGEST = Duration.ofMinutes(2);

    /** One file is drawn at a time, so that viewers cannot take the program's cores. */
    private final Semaphore turn = new Semaphore(1, true);

    private final Map<PublishedFigure, DownloadQueue> queues = new ConcurrentHashMap<>();
    private final Executor workers;

    Downloads(Executor workers) {
        this.workers = workers;
    }

    CompletableFuture<WebResponse> answer(PublishedFigure figure, String name, String extension, Query form) {
        FileFormat format;
        Viewport viewport;
        ViewState view;
        try {
            format = FileFormat.valueOf(extension.toUpperCase(Locale.ROOT));
            String asked = form.first("view").orElse(null);
            view = asked != null && MessageDecoder.decode(asked, VIEW_DEPTH) instanceof ClientMessage.ViewChanged change
                    ? change.view()
                    : ViewState.UNTOUCHED;
            viewport = Viewport.of(
                    new Dimensions(side(form, "width", 900), side(form, "height", 640)),
                    ExportSnapshot.scaleOf(format, new ExportSettings()),
                    view);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "This is no address of a download.");
        }
        Set<String> hidden = Set.copyOf(form.all("hidden"));
        CompletableFuture<byte[]> file = queueOf(figure)
                .add(
                        () -> {
                            // Sources answer before the turn is taken, since they may hang.
                            Reading<FigureModel> reading = figure.currentModel();
                            ResolvedScene scene = ResolvedScene.of(
                                            reading.get(), viewport, format == FileFormat.HTML, 1)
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
        String fileName =
                name.replaceAll("[/\\\\\\p{Cc}]", "_") + "." + format.name().toLowerCase(Locale.ROOT);
        return file.handle((bytes, failure) -> failure == null
                ? attachment(fileName, bytes)
                : refusalFor(failure).response());
    }

    private DownloadQueue queueOf(PublishedFigure figure) {
        var fresh = new DownloadQueue(workers);
        DownloadQueue known = queues.putIfAbsent(figure, fresh);
        if (known != null) return known;
        figure.whenClosed(() -> {
            queues.remove(figure);
            fresh.close();
        });
        return fresh;
    }

    /** The file is never shown at the server's own origin. */
    private static WebResponse attachment(String fileName, byte[] bytes) {
        String plain = fileName.replaceAll("[^\\w.@-]", "_");
        String exact = plain.equals(fileName) ? "" : "; filename*=UTF-8''" + Names.percentEncoded(fileName);
        return new WebResponse(200, "application/octet-stream", bytes)
                .with("Content-Disposition", "attachment; filename=\"" + plain + "\"" + exact);
    }

    private static Refusal refusalFor(Throwable failure) {
        if (failure instanceof CancellationException) return new Refusal(404, "The program has closed this figure.");
        if (failure instanceof TimeoutException)
            return new Refusal(
                    504,
                    "The figure was not ready within " + LONGEST.toMinutes()
                            + " minutes. A source of its data may hang.");
        Log.error("A download could not be made", failure);
        return new Refusal(500, "The figure cannot be saved now. Its program's log says why.");
    }

    private static int side(Query form, String name, int usual) {
        return form.first(name)
                .map(pixels -> Math.max(1, Math.min(MOST_SIDE, Integer.parseInt(pixels))))
                .orElse(usual);
    }
}
