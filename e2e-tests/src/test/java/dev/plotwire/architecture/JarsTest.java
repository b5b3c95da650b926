package dev.plotwire.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The finished jars, with the libraries and the module descriptors that the build has added. */
class JarsTest {
    private static final Path ROOT = Path.of(System.getProperty("plotwire.root"));
    private static final Map<String, String> ARTIFACTS = Map.of(
            "protocol", "plotwire-protocol",
            "figures/core", "plotwire-figures",
            "figures/data", "plotwire-data",
            "figures/export", "plotwire-export",
            "client-js", "plotwire-client",
            "server/core", "plotwire",
            "server/servlet", "plotwire-servlet",
            "server/spring", "plotwire-spring-boot-starter");
    private static final Path[] JARS = ARTIFACTS.entrySet().stream()
            .map(module -> ROOT.resolve(module.getKey() + "/target/" + module.getValue() + "-0.1.0.jar"))
            .toArray(Path[]::new);

    @Test
    void allLiesUnderOurOwnNameAndComesWithItsNotice() throws IOException {
        for (Path jar : JARS)
            try (var zip = new ZipFile(jar.toFile())) {
                assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                        .as("%s", jar)
                        .contains("META-INF/LICENSE", "META-INF/NOTICE")
                        .allMatch(
                                name -> name.matches(
                                        "dev/plotwire/.*|module-info.class|META-INF/([A-Z.]+|spring.*|licenses/.*|(services|maven)/dev.plotwire.*)"));
            }
    }

    @Test
    void theCommandHasNoLibraryTwice() throws IOException {
        try (Stream<Path> jars = Files.list(ROOT.resolve("server/cli/target/lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .contains("plotwire.jar")
                    .noneMatch(
                            name -> name.matches(
                                    "(jackson|jakarta|javalin|jetty|kotlin|pdfbox|fontbox|jcodec|joml|jts|commons-(?!text|lang3)).*"));
        }
    }

    @Test
    void modulesExportTheirApiToAllAndTheirInternalsToThoseWhoUseThem() {
        List<ModuleDescriptor> modules = ModuleFinder.of(JARS).findAll().stream()
                .map(ModuleReference::descriptor)
                .toList();
        Map<String, ModuleDescriptor> owners = modules.stream()
                .flatMap(module -> module.packages().stream().map(name -> Map.entry(name, module)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        assertThat(modules).filteredOn(module -> !module.isAutomatic()).hasSize(5);

        owners.forEach((name, owner) -> {
            boolean isApi = !name.matches(".*\\.(internal|protocol|client)\\b.*");
            if (!owner.isAutomatic())
                assertThat(isExported(owner, name, "a user")).as(name).isEqualTo(isApi);
        });
        List<MatchResult> uses = usesOfPackages();
        assertThat(uses).hasSizeGreaterThan(300);
        for (MatchResult use : uses) {
            ModuleDescriptor user = owners.get(use.group(1));
            ModuleDescriptor owner = owners.get(use.group(2));
            if (!user.equals(owner) && !owner.isAutomatic())
                assertThat(isExported(owner, use.group(2), user.name()))
                        .as("%s exports %s to %s", owner.name(), use.group(2), user.name())
                        .isTrue();
        }
    }

    private static boolean isExported(ModuleDescriptor owner, String name, String user) {
        return owner.exports().stream()
                .anyMatch(export -> export.source().equals(name)
                        && (!export.isQualified() || export.targets().contains(user)));
    }

    /** Returns pairs of a package and one that it uses, from the class folders, which hold no library. */
    private static List<MatchResult> usesOfPackages() {
        var report = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("-verbose:package", "-e", "dev\\.plotwire.*"),
                        ARTIFACTS.keySet().stream()
                                .map(module ->
                                        ROOT.resolve(module + "/target/classes").toString()))
                .toArray(String[]::new);
        ToolProvider.findFirst("jdeps").orElseThrow().run(new PrintWriter(report), new PrintWriter(report), arguments);
        return Pattern.compile("(dev\\.plotwire\\S*) +-> (dev\\.plotwire\\S*)")
                .matcher(report.toString())
                .results()
                .toList();
    }
}
