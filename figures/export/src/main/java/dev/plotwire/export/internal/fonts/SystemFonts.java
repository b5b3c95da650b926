package dev.plotwire.export.internal.fonts;

import dev.plotwire.files.InputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an installed font that has a character. Each file is scanned at most once, and only when needed. */
final class SystemFonts {
    private static final List<Path> FILES = find();
    private static final Map<Path, BitSet> CHARACTERS = new HashMap<>();

    private SystemFonts() {}

    static synchronized Optional<byte[]> having(int character) {
        return FILES.stream()
                .filter(file -> CHARACTERS
                        .computeIfAbsent(file, SystemFonts::charactersOf)
                        .get(character))
                .findFirst()
                .flatMap(SystemFonts::bytesOf);
    }

    private static BitSet charactersOf(Path file) {
        var characters = new BitSet();
        bytesOf(file)
                .flatMap(Fonts::read)
                .ifPresent(font -> IntStream.range(0, 0x32400).filter(font::has).forEach(characters::set));
        return characters;
    }

    private static Optional<byte[]> bytesOf(Path file) {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static List<Path> find() {
        String home = System.getProperty("user.home", "");
        List<Path> files = new ArrayList<>();
        for (String folder : List.of(
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                home + "/.fonts",
                home + "/.local/share/fonts",
                "/System/Library/Fonts",
                "/Library/Fonts",
                home + "/Library/Fonts",
                System.getenv().getOrDefault("WINDIR", "/Windows") + "/Fonts")) {
            try (Stream<Path> all = Files.walk(Path.of(folder), 5)) {
                all.filter(file -> List.of("ttf", "otf", "ttc").contains(InputFiles.extensionOf(file)))
                        .forEach(files::add);
            } catch (IOException | UncheckedIOException absent) {
                // Most systems have only one or two of them.
            }
        }
        // Plain sans-serif faces first, since they suit the bundled one.
        files.sort(Comparator.comparing((Path file) ->
                        file.toString().matches("(?i).*(bold|italic|oblique|serif|mono|light|thin|black).*"))
                .thenComparing(Path::toString));
        return files;
    }
}
