package dev.plotwire.data.meshes;

import dev.plotwire.colors.Pixels;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.internal.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a model refers to, in or below its own folder and nowhere else. */
final class ReferencedFiles {
    private final Source model;
    private final Path folder;
    private final Map<String, Optional<Pixels>> pictures = new HashMap<>();

    ReferencedFiles(Source model) throws IOException {
        this.model = model;
        folder = model.name().toAbsolutePath().resolveSibling(".").toRealPath();
    }

    Path folder() {
        return folder;
    }

    /**
     * Models from Windows have backslashes, any case, and often their author's whole path: then the name alone is
     * tried.
     */
    Optional<Path> find(Path from, String reference) {
        List<String> steps = List.of(reference.split("[/\\\\]", -1));
        boolean isRelative = !steps.get(0).isEmpty() && !steps.get(0).contains(":");
        Optional<Path> found = (isRelative ? walk(from, steps) : Optional.<Path>empty())
                .or(() -> walk(from, steps.subList(steps.size() - 1, steps.size())));
        found.ifPresent(model::refersTo);
        return found;
    }

    static String absence(String what, String reference) {
        return "the " + what + " " + Source.quoted(reference) + " is not in or below the model's folder";
    }

    /** Reads a texture, or warns once. */
    Optional<Pixels> picture(Path from, String reference) {
        return pictures.computeIfAbsent(from + "\n" + reference, key -> {
            Optional<Path> file = find(from, reference);
            try {
                if (file.isPresent()) return Optional.of(ImageFiles.read(file.get()));
                model.warn(absence("texture", reference));
            } catch (IOException e) {
                warnOfTexture(e);
            }
            return Optional.empty();
        });
    }

    void warnOfTexture(IOException problem) {
        model.warn("a texture is left out: " + problem.getMessage());
    }

    private Optional<Path> walk(Path from, List<String> steps) {
        try {
            Path at = from;
            for (String step : steps) {
                at = child(at, step).toRealPath();
                if (!at.startsWith(folder)) return Optional.empty();
            }
            return Optional.of(at).filter(Files::isRegularFile);
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    private static Path child(Path parent, String name) throws IOException {
        if (Files.exists(parent.resolve(name))) return parent.resolve(name);
        try (Stream<Path> children = Files.list(parent)) {
            return children.filter(child -> String.valueOf(child.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .findFirst()
                    .orElse(parent.resolve(name));
        }
    }
}
