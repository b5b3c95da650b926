package dev.plotwire.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.cli.internal.Main;
import dev.plotwire.cli.internal.ShellCommand;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    /** The Makie and matplotlib page has its Java in the last column of tables. */
    private static final Pattern JAVA_CELL = Pattern.compile("\\| `([^`|]*;)` \\|$", Pattern.MULTILINE);

    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!http)([^)\"#]*)(?:#([^)]*))?[)\"]");

    private static final class Source extends SimpleJavaFileObject {
        private final String code;

        Source(String name, String code) {
            super(URI.create("snippet:///" + name + ".java"), Kind.SOURCE);
            this.code = code;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreErrors) {
            return code;
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Api.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md").map(Api.ROOT::resolve),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /**
     * A whole program is compiled as it stands. A fragment becomes a method, among the things that {@link Given} has.
     */
    private static Source sourceOf(String name, String snippet) {
        Matcher type = Pattern.compile("^public (?:final )?class (\\w+)", Pattern.MULTILINE)
                .matcher(snippet);
        if (type.find()) return new Source(name + "/" + type.group(1), snippet);
        return new Source(
                name,
                "package dev.plotwire.manual; " + ShellCommand.imports().replace('\n', ' ')
                        + " import dev.plotwire.servlet.*; import io.javalin.Javalin; import org.eclipse.jetty.ee10.websocket.jakarta.server.config.*;"
                        + " import java.io.*; import java.nio.file.*; import java.util.*; import javax.imageio.*; abstract class "
                        + name + " extends Given { void run() throws Exception { " + snippet + "\n} }");
    }

    private static List<String> errorsIn(List<Source> sources, Path classes) {
        var errors = new DiagnosticCollector<JavaFileObject>();
        ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        errors,
                        List.of("-proc:none", "-Xlint:unchecked,rawtypes,deprecation", "-d", classes.toString()),
                        null,
                        sources)
                .call();
        return errors.getDiagnostics().stream().map(Object::toString).toList();
    }

    @Test
    void everyJavaSnippetCompiles(@TempDir Path classes) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            Stream.concat(
                            JAVA_BLOCK.matcher(text).results(),
                            JAVA_CELL.matcher(text).results())
                    .forEach(found -> sources.add(sourceOf(
                            page.getFileName().toString().replaceAll("\\W", "_") + sources.size(), found.group(1))));
        }
        assertThat(sources).hasSizeGreaterThan(50);
        assertThat(errorsIn(sources, classes)).isEmpty();
        assertThat(errorsIn(List.of(sourceOf("Wrong", "axis.xLimit.set(0, 1);")), classes))
                .hasSize(1);
    }

    @Test
    void everyCommandParsesAndTheDependencyIsTheOneThatIsInstalled() throws IOException {
        int commands = 0;
        for (Path page : pages())
            for (MatchResult block : Pattern.compile("(?s)```sh\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .toList())
                for (Matcher call = Pattern.compile("plotwire +([a-z][^#)\n]*)").matcher(block.group(1));
                        call.find();
                        commands++)
                    assertThat(Main.commandLine()
                                    .parseArgs(call.group(1).strip().split(" +", -1))
                                    .hasSubcommand())
                            .isTrue();
        assertThat(commands).isGreaterThan(5);

        String dependency =
                Files.readString(Api.ROOT.resolve("docs/getting-started.md")).split("```(xml)?", -1)[1];
        assertThat(Files.readString(Api.ROOT.resolve("e2e-tests/consumer/pom.xml")))
                .containsIgnoringWhitespaces(dependency);
        assertThat(dependency).contains("<version>" + Main.class.getPackage().getImplementationVersion() + "<");
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages())
            for (Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```", "")); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null)
                    assertThat(Files.readString(target)
                                    .lines()
                                    .filter(line -> line.startsWith("#"))
                                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^a-z0-9 -]", "")
                                            .replace(' ', '-')))
                            .as("a link in %s", page)
                            .contains(link.group(2));
            }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(Api.ROOT.resolve("README.md")))
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> page.getFileName() + ")")
                        .toList());
    }
}
