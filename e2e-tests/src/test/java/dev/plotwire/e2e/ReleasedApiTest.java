package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cli.JApiCli;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares today's classes, commands and flags with those of the release. */
class ReleasedApiTest {
    @TempDir
    Path folder;

    /** Returns japicmp's report of what breaks sources or binaries, or nothing. */
    private static String breaks(List<Path> before, List<Path> after) throws IOException {
        Options options = Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setOutputOnlyModifications(true);
        options.addExcludeFromArgument(Optional.of("*.internal;*.internal.*;dev.plotwire.protocol"), false);
        options.setOldClassPath(Optional.of(classPathOf(before)));
        options.setNewClassPath(Optional.of(classPathOf(after)));
        options.setClassPathMode(JApiCli.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        List<JApiClass> classes = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(ownAmong(before), ownAmong(after));
        assertThat(classes).as("the classes that were compared").isNotEmpty();
        // Without this, a constructor that was never public would count.
        new OutputFilter(options).filter(classes);
        List<JApiClass> broken = new ArrayList<>();
        for (JApiClass each : classes)
            if (!(each.isBinaryCompatible() && each.isSourceCompatible()) && !isEnclosedInHiddenType(each, before))
                broken.add(each);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
    }

    /** A type in an interface is public by its flags, but no program can name it if that interface is not. */
    private static boolean isEnclosedInHiddenType(JApiClass type, List<Path> jars) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) urls.add(jar.toUri().toURL());
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> outer = loader.loadClass(type.getFullyQualifiedName()).getEnclosingClass();
            return outer != null
                    && outer.isInterface()
                    && outer.getEnclosingClass() == null
                    && !Modifier.isPublic(outer.getModifiers());
        } catch (ClassNotFoundException isNew) {
            return false;
        }
    }

    private static String classPathOf(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** They are compared as one set, so a class may move to another of them. */
    private static List<JApiCmpArchive> ownAmong(List<Path> jars) {
        return jars.stream()
                .filter(jar -> jar.getFileName().toString().startsWith("plotwire"))
                .map(jar -> new JApiCmpArchive(jar.toFile(), "0.1.0"))
                .toList();
    }

    @Test
    void noSourceOrBinaryBreaks() throws IOException {
        assertThat(breaks(Release.first().jars(), Release.TODAY.jars())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Plot {}",
                "public class Plot { public long size() { return 0; } }",
                "public class Plot { public int size() throws Exception { return 0; } }",
                "public final class Plot { public int size() { return 0; } }"
            })
    void theComparisonFindsABreak(String changed) throws IOException {
        List<Path> before = jarOf("before", "public class Plot { public int size() { return 0; } }");
        assertThat(breaks(before, jarOf("after", changed))).contains("dev.plotwire.plots.Plot");
    }

    @Test
    void aNestedTypeCountsIfAProgramCanNameIt() throws IOException {
        String plot = "interface Plot { record Part(%s size) {} }";
        assertThat(breaks(
                        jarOf("a", "public " + plot.formatted("int")), jarOf("b", "public " + plot.formatted("long"))))
                .contains("Plot$Part");
        assertThat(breaks(jarOf("c", plot.formatted("int")), jarOf("d", plot.formatted("long"))))
                .isEmpty();
    }

    private List<Path> jarOf(String name, String source) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Release.TODAY.compile(
                classes,
                List.of(Files.writeString(classes.resolve("Plot.java"), "package dev.plotwire.plots; " + source)));
        Path jar = folder.resolve("plotwire-" + name + ".jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "dev");
        return List.of(jar);
    }

    /** A new overload can make a call ambiguous, which no comparison of signatures finds. */
    @Test
    void theReleasesGalleryStillCompiles() throws IOException {
        try (Stream<Path> files = Files.walk(Release.first().home().resolve("figures/gallery/src/main/java"))) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            assertThat(sources).hasSizeGreaterThan(50);
            Release.TODAY.compile(folder, sources);
        }
    }

    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        assertThat(flagsOf(Release.first()))
                .contains("command plotwire show -f")
                .isSubsetOf(flagsOf(Release.TODAY));
    }

    private static List<String> flagsOf(Release release) throws IOException {
        List<String> flags = new ArrayList<>();
        for (String section :
                Files.readString(release.home().resolve("docs/api.txt")).split("\n\n", -1)) {
            if (!section.startsWith("command ")) continue;
            String command = section.lines().findFirst().orElseThrow();
            flags.add(command);
            Pattern.compile("(?<= )-[\\w-]+")
                    .matcher(section)
                    .results()
                    .forEach(flag -> flags.add(command + " " + flag.group()));
        }
        return flags;
    }
}
