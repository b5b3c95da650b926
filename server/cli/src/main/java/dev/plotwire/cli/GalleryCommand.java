package dev.plotwire.cli;

import dev.plotwire.gallery.Exhibit;
import dev.plotwire.gallery.Gallery;
import dev.plotwire.gallery.examples.Example;
import dev.plotwire.server.internal.Announcement;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.server.internal.WebServer;
import dev.plotwire.signals.Subscription;
import dev.plotwire.spelling.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "gallery", description = "Serves the example figures, each with its source, until Ctrl-C.")
final class GalleryCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Serves this figure alone.")
    private @Nullable String name;

    @Override
    public Integer call() {
        List<Exhibit> exhibits = name == null ? Gallery.exhibits() : List.of(find(name));
        try (var server = new WebServer(Settings.fromEnvironment(System.getenv()))) {
            var pages = new GalleryPages(server::href);
            List<Subscription> running = new ArrayList<>();
            for (Exhibit exhibit : exhibits) {
                Example example = exhibit.create();
                server.publish(exhibit.name(), example.figure());
                server.addPage(GalleryPages.sourcePageOf(exhibit), pages.withSource(exhibit));
                running.add(example.start());
            }
            server.addPage("", pages.index(exhibits));
            Announcement.make(server, server.url(name == null ? "" : name), System.getenv());
            server.await();
            running.forEach(Subscription::close);
        }
        return 0;
    }

    private static Exhibit find(String name) {
        List<String> names = Gallery.exhibits().stream().map(Exhibit::name).toList();
        if (names.contains(name)) return Gallery.exhibits().get(names.indexOf(name));
        throw new IllegalArgumentException("The gallery has no figure \"" + name + "\". Did you mean \""
                + Spelling.nearest(name, names) + "\"? It has: " + String.join(", ", names));
    }
}
