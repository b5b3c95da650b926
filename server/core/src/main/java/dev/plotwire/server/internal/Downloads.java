package dev.plotwire.server.internal;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.Shot;
import dev.plotwire.fonts.internal.Fonts;
import dev.plotwire.logging.internal.Log;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.OwnView;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.saving.internal.Still;
import dev.plotwire.scenes.internal.Viewpoint;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.InternalServerErrorResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** Saves what a viewer sees, for the toolbar. One runs at a time, so that viewers cannot take the program's cores. */
final class Downloads {
    private static final int MOST_SIDE = 4096;
    private static final int VIEW_DEPTH = 5;

    private final Semaphore turn = new Semaphore(1);

    void answer(Context context, Publication figure) throws IOException {
        FileFormat format;
        Viewpoint viewpoint;
        OwnView view;
        try {
            format = FileFormat.valueOf(context.pathParam("format").toUpperCase(Locale.ROOT));
            String asked = context.queryParam("view");
            view = asked != null && MessageDecoder.decode(asked, VIEW_DEPTH) instanceof ClientMessage.ViewChanged change
                    ? change.view()
                    : OwnView.UNTOUCHED;
            viewpoint = Viewpoint.of(
                    new Dimensions(side(context, "width", 900), side(context, "height", 640)),
                    Still.scaleOf(format, new Shot()),
                    view);
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse("This is no address of a download.");
        }
        if (!turn.tryAcquire())
            throw new ServiceUnavailableResponse("Another download is being made. Try again in a moment.");
        try {
            var bytes = new ByteArrayOutputStream();
            Saving.write(
                    Still.of(
                            figure.currentModel().finishedSceneFor(viewpoint, format == FileFormat.HTML),
                            view,
                            Set.copyOf(context.queryParams("hidden")),
                            new Shot(),
                            new Fonts()),
                    format,
                    bytes);
            // Never shown at the server's own origin.
            context.contentType("application/octet-stream")
                    .header("Cache-Control", "no-store")
                    .header(
                            "Content-Disposition",
                            "attachment; filename=\"" + context.pathParam("name") + "."
                                    + format.name().toLowerCase(Locale.ROOT) + "\"")
                    .result(bytes.toByteArray());
        } catch (RuntimeException e) {
            Log.error("A download could not be made", e);
            throw new InternalServerErrorResponse("The figure cannot be saved now. Its program's log says why.");
        } finally {
            turn.release();
        }
    }

    private static int side(Context context, String name, int usual) {
        String given = context.queryParam(name);
        return given == null ? usual : Math.max(1, Math.min(MOST_SIDE, Integer.parseInt(given)));
    }
}
