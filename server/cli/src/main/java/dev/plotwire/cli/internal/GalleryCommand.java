package dev.plotwire.cli.internal;

import dev.plotwire.Plotwire;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.Example;
import dev.plotwire.gallery.internal.Exhibit;
import dev.plotwire.gallery.internal.Gallery;
import dev.plotwire.internal.support.Spelling;
import dev.plotwire.server.internal.LinkAnnouncer;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.server.internal.WebServer;
import dev.plotwire.signals.Subscription;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "gallery", description = "Serves the example figures, each with its source, until Ctrl-C.")
final class GalleryCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Serves this figure alone.")
    private @Nullable String name;

    @Option(names = "--save", paramLabel = "DIR", description = "Writes the pictures into a folder instead.")
    private @Nullable Path folder;

    @Option(names = "--format", paramLabel = "EXT", description = "With --save: png, svg, pdf or html. Default: png.")
    private String format = "png";

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Override
    public Integer call() throws IOException {
        List<Exhibit> exhibits = name == null ? Gallery.exhibits() : List.of(find(name));
        if (folder != null) {
            Files.createDirectories(folder);
            for (Exhibit exhibit : exhibits)
                Plotwire.save(
                        exhibit.create().figure(), folder.resolve(exhibit.name() + "." + format), picture.options());
            return 0;
        }
        try (var server = new WebServer(Settings.fromEnvironment(System.getenv()))) {
            var pages = new GalleryPages(server.site::href);
            List<Subscription> running = new ArrayList<>();
            for (Exhibit exhibit : exhibits) {
                Example example = exhibit.create();
                Figure figure = example.figure();
                server.site.publish(exhibit.name(), figure, () -> {});
                server.site.addPage(GalleryPages.sourcePageOf(exhibit), pages.withSource(exhibit));
                server.site.addPicture(GalleryPages.pictureOf(exhibit), () -> thumbnailOf(figure));
                running.add(example.start());
            }
            server.site.addPage(
                    "", pages.index(name == null ? Gallery.groups() : List.of(new Gallery.Group(name, exhibits))));
            LinkAnnouncer.make(server, server.site.url(name == null ? "" : name), System.getenv());
            server.await();
            running.forEach(Subscription::close);
        }
        return 0;
    }

    private static byte[] thumbnailOf(Figure figure) {
        var png = new ByteArrayOutputStream();
        try {
            Plotwire.save(figure, png, FileFormat.PNG, SaveOptions.defaults().pixelScale(0.6));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private static Exhibit find(String name) {
        List<String> names = Gallery.exhibits().stream().map(Exhibit::name).toList();
        if (names.contains(name)) return Gallery.exhibits().get(names.indexOf(name));
        throw new IllegalArgumentException("The gallery has no figure \"" + name + "\". Did you mean \""
                + Spelling.nearest(name, names) + "\"? It has: " + String.join(", ", names));
    }
}
